// Runs the `lazy` members of one walk, so that recursive data ends and does not overflow the stack.
//
// Take `const node = shape({ next: lazy(() => node) })` and the data `a.next = b; b.next = a`. Checking `a`
// leads to `b`, and from there to `a` again, without end. So each object is checked against each member
// only once. That check is called a *visit*, and later arrivals at the object reuse its result.
//
// When `b` leads back to `a`, the visit of `a` is still running and has no result yet. That arrival is
// *pending*: it counts as a pass for now. A visit that starts too deep in the call stack is *postponed*, and is
// pending too. At the end, `finish` runs the postponed visits, and settle.ts decides what is pending.
import { hasFailed, type LazyFinding, type Trial } from '../result/findings.js'
import type { Place } from '../result/place.js'
import type { Problem } from '../result/problem.js'
import type { LazyTarget } from './check.js'
import { runRule, trialIfNotPassed } from './run.js'
import { settle } from './settle.js'
import type { Walk } from './walk.js'

/** When this many rules are running inside one another, the next object is postponed. */
const MAX_DEPTH = 150

const MAX_OBJECTS = 250_000

const MAX_MEMBERS = 10_000
const MAX_MEMBERS_AT_ONE_PLACE = 100

/** The check of one object against one member. */
interface Visit extends Trial {
  target: LazyTarget
  isDone: boolean
  /** True if it began past the walk's limit. Checks are skipped there, so its result holds nowhere else. */
  isPartial: boolean
}

/**
 * The visits of one member. To save memory, a visit that has passed is stored as `true`, unless its result
 * may differ behind another of Vue's proxies.
 */
interface VisitCache {
  byValue: Map<unknown, Visit | true>
  /** Visits of objects that appear again behind a different proxy, which may change the result. */
  byProxy?: Map<unknown, Visit | true>
}

/** An entry in the stack of `lazy` members that are running. */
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
  /** Set when a limit has been reached. The walk then follows no more `lazy` members. */
  private stopReason?: Problem

  constructor(private readonly walk: Walk) {}

  /** Checks the current value against the member of a `lazy`. */
  check(getTarget: () => LazyTarget, value: unknown): void {
    const { walk } = this
    if (walk.shouldStop()) return
    if (this.stopReason) return this.addUnchecked()

    const target = getTarget()
    const cache = this.cacheOf(target.member)
    const outerMembers = this.membersRunningAt(walk.place)
    if (this.caches.size > MAX_MEMBERS || outerMembers.length > MAX_MEMBERS_AT_ONE_PLACE) {
      this.giveUp('members')
    } else if (outerMembers.includes(target.member)) {
      // The member refers to itself without going deeper into the value, so this branch can accept
      // nothing.
      walk.fail({ kind: 'refused', value, expected: [] })
    } else if (outerMembers.length || typeof value !== 'object' || !value) {
      // A primitive has no cycles, and needs no visit. And if another `lazy` is running on this same value,
      // the branch above may cut this one short, so that its result would not hold elsewhere.
      this.enter(target, () => runRule(target.rule, value, walk))
    } else {
      this.visit(target, value, cache)
    }
  }

  /**
   * Runs the postponed visits, now that the stack is empty, and then decides all pending results.
   */
  finish(): void {
    const { walk } = this
    const top = walk.place
    for (const visit of this.postponed) {
      if (!this.stopReason && !walk.shouldStop()) this.run(visit)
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

    if (!visit || (visit.isPartial && !walk.isPastLimit)) {
      const { place, isPastLimit: isPartial } = walk
      visit = { target, place, problems: EMPTY, pending: EMPTY, isDone: false, isPartial }
      visits.set(key, visit)
      if (walk.depth < MAX_DEPTH) this.run(visit)
      else if (visits.size <= MAX_OBJECTS) this.postponed.push(visit)
      else return this.giveUp('objects')
    } else if (hasFailed(visit) && walk.budget >= 0 && !walk.isPastLimit) {
      // One bad object may be reached on many paths. Each adds a finding but no new problem, so it must not
      // use up the limit.
      walk.limit++
    }
    if (hasFailed(visit)) {
      walk.problems.push(this.toLazyFinding(visit))
    } else if (!visit.isDone || visit.pending.length) {
      walk.pending.push(this.toLazyFinding(visit))
    } else if (!walk.dependsOnProxies && !visit.isPartial) {
      visits.set(key, true)
    }
  }

  private run(visit: Visit): void {
    const { target, place } = visit
    this.walk.place = place
    const trial = this.enter(target, () => trialIfNotPassed(target.rule, place.value, this.walk))
    visit.isDone = true
    if (!trial) return
    visit.problems = trial.problems
    visit.pending = trial.pending
    this.hasFailure ||= hasFailed(trial)
  }

  private toLazyFinding(trial: Trial): LazyFinding {
    return { kind: 'lazy', place: this.walk.place, trials: [trial] }
  }

  private giveUp(limit: 'objects' | 'members'): void {
    this.stopReason = { place: this.walk.place, fault: { kind: 'gaveUp', limit } }
    this.addUnchecked()
  }

  /**
   * Records the value as pending and not as failed, since another member of a union may accept it.
   */
  private addUnchecked(): void {
    const { place, pending } = this.walk
    pending.push(this.toLazyFinding({ place, problems: [], pending: [] }))
  }
}
