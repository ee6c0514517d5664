// What the `lazy` members of one call remember. Each checks an object once, so a cycle ends. An
// object that is still being checked, or was put aside to keep the stack short, passes for now.
import { hasFailed, type LazyFinding, type Trial } from '../result/findings.js'
import type { Place } from '../result/place.js'
import type { Problem } from '../result/problem.js'
import type { LazyTarget } from './check.js'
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
  target: LazyTarget
  isDone: boolean
}

/** The visits of one member. One that passed, whatever the proxy, is only `true`, to free its memory. */
interface VisitCache {
  byValue: Map<unknown, Visit | true>
  /** For an object that is met again behind another proxy, which may change its verdict. */
  byProxy?: Map<unknown, Visit | true>
}

/** A member that is being run, and the one that it is inside of. */
interface RunningMember {
  member: unknown
  place: Place
  outer: RunningMember | undefined
}

const EMPTY: never[] = []

export class Visits {
  private readonly caches = new Map<unknown, VisitCache>()
  private readonly postponed: Visit[] = []
  private running?: RunningMember
  private hasFailure = false
  /** Why the walk follows no more members, if so. */
  private stopReason?: Problem

  constructor(private readonly walk: Walk) {}

  /** Checks the value in hand against a member. */
  check(getTarget: () => LazyTarget, value: unknown): void {
    const { walk } = this
    // A check that is cut short must not be remembered as a pass.
    if (walk.isFull) return
    if (this.stopReason) return this.addUnchecked()

    const target = getTarget()
    const cache = this.cacheOf(target.member)
    const outerMembers = this.membersRunningAt(walk.place)
    if (this.caches.size > MAX_MEMBERS || outerMembers.length > MAX_MEMBERS_AT_ONE_PLACE) {
      this.giveUp(ENDLESS_TYPE)
    } else if (outerMembers.includes(target.member)) {
      // A member that leads back to itself without a step into the value accepts nothing new.
      walk.fail({ kind: 'refused', value, expected: [] })
    } else if (outerMembers.length || typeof value !== 'object' || !value) {
      // By that rule, this verdict depends on the other lazies here. And a primitive has no cycles.
      this.enter(target, () => runRule(target.rule, value, walk))
    } else {
      this.visit(target, value, cache)
    }
  }

  /** Goes on with what was put aside, now that the stack has unwound, and decides all pending. */
  finish(): void {
    const { walk } = this
    const top = walk.place
    for (const visit of this.postponed) {
      if (!this.stopReason && !walk.isFull) this.run(visit)
    }
    walk.place = top
    if (this.hasFailure) settle(walk)
    if (this.stopReason && walk.pending.length) walk.problems.push(this.stopReason)
  }

  isRunningAt(place: Place): boolean {
    return this.running?.place === place
  }

  private membersRunningAt(place: Place): unknown[] {
    const members = []
    for (let one = this.running; one?.place === place; one = one.outer) members.push(one.member)
    return members
  }

  private enter<T>({ member }: LazyTarget, run: () => T): T {
    const outer = this.running
    this.running = { member, place: this.walk.place, outer }
    const result = run()
    this.running = outer
    return result
  }

  private cacheOf(member: unknown): VisitCache {
    let cache = this.caches.get(member)
    if (!cache) this.caches.set(member, (cache = { byValue: new Map() }))
    return cache
  }

  private visit(target: LazyTarget, value: object, cache: VisitCache): void {
    const { walk } = this
    let visits = cache.byValue
    let key: unknown = value
    let visit = visits.get(key)
    if (typeof visit === 'object' && walk.isSeenDifferently(visit.place)) {
      visits = cache.byProxy ??= new Map()
      key = walk.asComponentSees(value)
      visit = visits.get(key)
    }
    if (visit === true) return

    if (!visit) {
      visit = { target, place: walk.place, problems: EMPTY, pending: EMPTY, isDone: false }
      visits.set(key, visit)
      if (walk.depth < MAX_DEPTH) this.run(visit)
      else if (visits.size <= MAX_OBJECTS) this.postponed.push(visit)
      else return this.giveUp(ENDLESS_DATA)
    }
    if (hasFailed(visit)) {
      walk.problems.push(this.toLazyFinding(visit))
      // Many of these may lead to one problem, so their number no longer says when to stop.
      walk.maxProblems = Infinity
    } else if (!visit.isDone || visit.pending.length) {
      walk.pending.push(this.toLazyFinding(visit))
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
    visit.pending = trial.pending
    this.hasFailure ||= hasFailed(trial)
  }

  private toLazyFinding(trial: Trial): LazyFinding {
    return { kind: 'lazy', place: this.walk.place, trials: [trial] }
  }

  private giveUp(reason: string): void {
    this.stopReason = { place: this.walk.place, fault: { kind: 'gaveUp', reason } }
    this.addUnchecked()
  }

  /** Another member of a union may still take a value that was not checked. */
  private addUnchecked(): void {
    const { place, pending } = this.walk
    pending.push(this.toLazyFinding({ place, problems: [], pending: [] }))
  }
}
