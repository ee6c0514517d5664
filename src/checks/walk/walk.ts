import { isRef, toRaw } from '../../vue-flags.js'
import type { PendingResult, Finding, Skipped, Trial, UnionFinding } from '../result/findings.js'
import { placeIn, type Place, type Step } from '../result/place.js'
import { MAX_PROBLEMS, type Fault } from '../result/problem.js'
import { descriptorOf, isObject } from './objects.js'

type Container = Record<PropertyKey, unknown>

/** The outcome of a union for the value at `place`. There is no finding if the value passed. */
export interface UnionOutcome {
  place: Place
  finding: UnionFinding | undefined
}

/** Whether reading this key calls a getter, including one that is inherited from a class. */
const hasGetter = (object: object, key: string): boolean => !!descriptorOf(object, key)?.get

/**
 * Returns the value at `place` as the component sees it, by following the same path from the root
 * through Vue's proxies. Each place caches its value, so no step is taken twice.
 */
function readThroughProxy(place: Place): unknown {
  const unread: Place[] = []
  let known = place
  for (; known.parent && known.seen === undefined; known = known.parent) unread.push(known)
  let value = known.parent ? known.seen : known.value
  for (const next of unread.reverse()) {
    const { step } = next
    value = next.seen = typeof step === 'object' ? step.follow(value) : (value as Container)[step]
  }
  return value
}

/**
 * The state of one validation: the current place in the value, and the findings so far.
 *
 * Reading through Vue's proxies is slow, and makes the rendering component depend on what was read.
 * So the walk reads raw objects. Where the component may see a different value, as with a ref or a
 * getter, it reads the same path again through the proxies.
 *
 * Bad data must not take much longer than valid data. Once a walk holds more than ten findings it is *past
 * its limit*, and calls no more functions of the user's. It stops altogether if it has also spent its *budget*.
 * Either way, the value or the member of a union that is being tried has failed already, so what is
 * skipped cannot change the result. If that member is discarded with its findings, the walk resumes.
 */
export class Walk implements Trial {
  problems: Finding[] = []
  readonly pending: PendingResult[] = []
  /** The walk is past its limit while it holds more findings than this. */
  limit = MAX_PROBLEMS
  /** What the walk has left out, so that a warning can say so. */
  skipped?: Skipped
  /** The problems that long trials have met in values that turned out to be valid. */
  wasted = 0
  /** How many rules are running inside one another. */
  depth = 0
  /** Counts the unions that have tried more than one member on an object. */
  unionsWithSeveralTrials = 0
  hasThrown = false
  /**
   * True once the walk has met a ref, a getter or a user's check. Their results may depend on
   * proxies.
   */
  dependsOnProxies = false
  private hasMetProxy = false

  // Each of the following fields is created by the first check that needs it.
  /** The user's checks that have returned a promise. */
  asyncChecks?: object[]
  /** The long `oneOf` lists that this walk has searched, each with its `Set`. */
  sets?: Map<object, Set<unknown>>
  /** The state of the `lazy` members. See visits.ts. */
  visits?: {
    check(getTarget: () => unknown, value: unknown): void
    finish(): void
    isRunningAt(place: Place): boolean
  }
  /** The cached outcomes of unions, by union and by value. See union-cache.ts. */
  outcomes?: Map<object, Map<unknown, UnionOutcome>>

  constructor(
    /** The place of the value that is being checked. */
    public place: Place,
    readonly props: object,
    /** How many more problems the walk may meet. Those in all trials of a failed union count too. */
    public budget: number,
  ) {}

  get isPastLimit(): boolean {
    return this.problems.length > this.limit
  }

  /** Returns whether to skip the remaining parts of a value, and records it if so. */
  shouldStop(): boolean {
    if (this.budget >= 0 || !this.isPastLimit) return false
    this.skipped = 'rest'
    return true
  }

  /** Records a problem at the current place, or at the path `below` it. */
  fail(fault: Fault, below: Step[] = []): void {
    // An error makes the result uncertain. One past the limit is ignored, or the result would depend on the budget.
    this.hasThrown ||= fault.kind === 'threw' && !this.isPastLimit
    this.budget--
    let { place } = this
    for (const step of below) place = placeIn(place, step)
    this.problems.push({ place, fault })
  }

  /** Returns the raw object behind a value, and records whether it was behind a proxy. */
  unwrap<T>(value: T): T {
    const raw = toRaw(value)
    if (raw !== value) this.hasMetProxy = true
    return raw
  }

  /** Reads a key of a raw container. `place` is the place of the result. */
  read(container: object, key: string | number, place: Place): unknown {
    // Behind a proxy, a getter must run with the proxy as its `this`, and a ref may be unwrapped.
    if (this.hasMetProxy && typeof key === 'string' && hasGetter(container, key)) {
      this.dependsOnProxies = true
      return readThroughProxy(place)
    }
    const value = (container as Container)[key]
    return isRef(value) ? this.asComponentSees(value, place) : value
  }

  /** Reads a field of the value at `place` without checking it. Unions use this for their tags. */
  peek(key: string, place: Place): unknown {
    try {
      const object = this.unwrap(place.value)
      if (isObject(object)) return this.read(object, key, placeIn(place, key))
    } catch {
      // A getter threw. The check of that field reports the error.
    }
  }

  /** Returns a value as the component sees it, behind Vue's proxies if there are any. */
  asComponentSees(value: unknown, place = this.place): unknown {
    if (typeof value !== 'object') return value
    this.dependsOnProxies = true
    return this.hasMetProxy ? readThroughProxy(place) : value
  }

  /**
   * Whether the current object, which was found at `place` before, is behind a different proxy
   * here.
   */
  isSeenDifferently(place: Place): boolean {
    return (
      this.dependsOnProxies &&
      this.asComponentSees(place.value, place) !== this.asComponentSees(place.value)
    )
  }
}
