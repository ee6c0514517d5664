// What the `lazy` members of one call remember. Each checks an object once, so a cycle ends. An
// object that is still being checked, or was put aside to keep the stack short, passes for now.
import { hasFailed, type LazyFinding, type Trial } from '../result/findings.js'
import type { Place } from '../result/place.js'
import type { Problem } from '../result/problem.js'
import type { Target } from './check.js'
import { runRule, tryRule } from './run.js'
import { settle } from './settle.js'
import type { Walk } from './walk.js'

/** With this many rules running inside one another, the next object is put aside. */
const MAX_DEPTH = 150

const MAX_OBJECTS = 250_000
const ENDLESS_DATA = 'too deep: more than 250,000 nested objects, so the data may have no end'

const MAX_MEMBERS = 10_000
const MAX_MEMBERS_AT_ONE_PLACE = 100
const ENDLESS_TYPE = 'too deep: lazy keeps making new members; write lazy(f), not lazy(() => f())'

/** One object, checked against one member. */
interface Visit extends Trial {
  target: Target
  isDone: boolean
}

/** The visits of one member. One that passed, whatever the proxy, is only `true`, to free its memory. */
interface Memory {
  byValue: Map<unknown, Visit | true>
  /** For an object that is met again behind another proxy, which may change its verdict. */
  byProxy?: Map<unknown, Visit | true>
}

/** A member that is being run, and the one that it is inside of. */
interface Running {
  member: unknown
  place: Place
  outer: Running | undefined
}

const NOTHING: never[] = []

export class Visits {
  private readonly memories = new Map<unknown, Memory>()
  private readonly putAside: Visit[] = []
  private running?: Running
  private hasFailure = false
  /** Why the walk follows no more members, if so. */
  private ending?: Problem

  constructor(private readonly walk: Walk) {}

  /** Checks the value in hand against a member. */
  meet(getTarget: () => Target, value: unknown): void {
    const { walk } = this
    // A check that is cut short must not be remembered as a pass.
    if (walk.isFull) return
    if (this.ending) return this.leaveInDoubt()

    const target = getTarget()
    const memory = this.memoryOf(target.member)
    const lazies = this.membersRunningAt(walk.place)
    if (this.memories.size > MAX_MEMBERS || lazies.length > MAX_MEMBERS_AT_ONE_PLACE) {
      this.giveUp(ENDLESS_TYPE)
    } else if (lazies.includes(target.member)) {
      // A member that leads back to itself without a step into the value accepts nothing new.
      walk.fail({ kind: 'refused', value, expected: [] })
    } else if (lazies.length || typeof value !== 'object' || !value) {
      // By that rule, this verdict depends on the other lazies here. And a primitive has no cycles.
      this.enter(target, () => runRule(target.rule, value, walk))
    } else {
      this.visit(target, value, memory)
    }
  }

  /** Goes on with what was put aside, now that the stack has unwound, and decides all doubts. */
  finish(): void {
    const { walk } = this
    const top = walk.place
    for (const visit of this.putAside) {
      if (!this.ending && !walk.isFull) this.run(visit)
    }
    walk.place = top
    if (this.hasFailure) settle(walk)
    if (this.ending && walk.doubts.length) walk.problems.push(this.ending)
  }

  isRunningAt(place: Place): boolean {
    return this.running?.place === place
  }

  private membersRunningAt(place: Place): unknown[] {
    const members = []
    for (let one = this.running; one?.place === place; one = one.outer) members.push(one.member)
    return members
  }

  private enter<T>({ member }: Target, run: () => T): T {
    const outer = this.running
    this.running = { member, place: this.walk.place, outer }
    const result = run()
    this.running = outer
    return result
  }

  private memoryOf(member: unknown): Memory {
    let memory = this.memories.get(member)
    if (!memory) this.memories.set(member, (memory = { byValue: new Map() }))
    return memory
  }

  private visit(target: Target, value: object, memory: Memory): void {
    const { walk } = this
    let visits = memory.byValue
    let key: unknown = value
    let visit = visits.get(key)
    if (typeof visit === 'object' && walk.isSeenDifferently(visit.place)) {
      visits = memory.byProxy ??= new Map()
      key = walk.asSeen(value)
      visit = visits.get(key)
    }
    if (visit === true) return

    if (!visit) {
      visit = { target, place: walk.place, problems: NOTHING, doubts: NOTHING, isDone: false }
      visits.set(key, visit)
      if (walk.depth < MAX_DEPTH) this.run(visit)
      else if (visits.size <= MAX_OBJECTS) this.putAside.push(visit)
      else return this.giveUp(ENDLESS_DATA)
    }
    if (hasFailed(visit)) {
      walk.problems.push(this.findingOf(visit))
      // Many of these may lead to one problem, so their number no longer says when to stop.
      walk.room = Infinity
    } else if (!visit.isDone || visit.doubts.length) {
      walk.doubts.push(this.findingOf(visit))
    } else if (!walk.dependsOnProxies) {
      visits.set(key, true)
    }
  }

  private run(visit: Visit): void {
    const { target, place } = visit
    this.walk.place = place
    const trial = this.enter(target, () => tryRule(target.rule, place.value, this.walk))
    visit.isDone = true
    if (!trial) return
    visit.problems = trial.problems
    visit.doubts = trial.doubts
    this.hasFailure ||= hasFailed(trial)
  }

  private findingOf(trial: Trial): LazyFinding {
    return { kind: 'lazy', place: this.walk.place, trials: [trial] }
  }

  private giveUp(reason: string): void {
    this.ending = { place: this.walk.place, fault: { kind: 'gaveUp', reason } }
    this.leaveInDoubt()
  }

  /** Another member of a union may still take a value that was not checked. */
  private leaveInDoubt(): void {
    const { place, doubts } = this.walk
    doubts.push(this.findingOf({ place, problems: [], doubts: [] }))
  }
}
