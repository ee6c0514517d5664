import { isRef, toRaw } from '../../vue-flags.js'
import type { PendingResult, Finding, Trial, UnionFinding } from '../result/findings.js'
import { placeIn, type Place, type Step } from '../result/place.js'
import { MAX_PROBLEMS, type Fault } from '../result/problem.js'
import { descriptorOf, isObject } from './objects.js'

type Container = Record<PropertyKey, unknown>

/** What came of a union on the value at `place`. If that simply fits, there is no finding. */
export interface UnionOutcome {
  place: Place
  finding: UnionFinding | undefined
}

/** The getters of a class count too. */
const hasGetter = (object: object, key: string): boolean => !!descriptorOf(object, key)?.get

/** Takes the steps to a place again in the value that Vue passed, as far as no one has yet. */
function readThroughProxy(place: Place): unknown {
  const unasked: Place[] = []
  let known = place
  for (; known.parent && known.seen === undefined; known = known.parent) unasked.push(known)
  let value = known.parent ? known.seen : known.value
  for (const next of unasked.reverse()) {
    const { step } = next
    value = next.seen = typeof step === 'object' ? step.follow(value) : (value as Container)[step]
  }
  return value
}

/**
 * The state of one call: where it is in the value, and what it has found. Nothing outlives it.
 *
 * A read through Vue's proxy is slow, and subscribes whoever is rendering, so containers are read
 * raw. Where the component may see something else, the walk asks Vue: it reads the same keys again
 * from the value that Vue passed.
 */
export class Walk implements Trial {
  problems: Finding[] = []
  readonly pending: PendingResult[] = []
  /** With more problems than this, the walk ends. */
  maxProblems = MAX_PROBLEMS
  /** How many rules are running inside one another. */
  depth = 0
  /** How many unions have tried several members on an object. */
  retries = 0
  hasThrown = false
  /** It has met a ref, a getter or a user's check, to which a proxy makes a difference. */
  dependsOnProxies = false
  private hasMetProxy = false

  // Each of these is made by the first check that needs it.
  /** The user's checks that gave a promise. */
  asyncChecks?: object[]
  /** The long lists of `oneOf` that it has searched, each as a set. */
  sets?: Map<object, Set<unknown>>
  /** What the `lazy` members remember, and still have to do. */
  visits?: { finish(): void; isRunningAt(place: Place): boolean }
  /** For each union that retries.ts remembers, its outcomes by value. */
  outcomes?: Map<object, Map<unknown, UnionOutcome>>

  constructor(
    /** Where the value in hand is. */
    public place: Place,
    readonly props: object,
  ) {}

  get isFull(): boolean {
    return this.problems.length > this.maxProblems
  }

  /** Notes a problem of the value in hand, or of the part at `below`. */
  fail(fault: Fault, below: Step[] = []): void {
    this.hasThrown ||= fault.kind === 'threw'
    let { place } = this
    for (const step of below) place = placeIn(place, step)
    this.problems.push({ place, fault })
  }

  /** The raw container behind the value in hand. */
  unwrap<T>(value: T): T {
    const raw = toRaw(value)
    if (raw !== value) this.hasMetProxy = true
    return raw
  }

  /** Reads the part of a raw container that is at `place`. */
  read(container: object, key: string | number, place: Place): unknown {
    // Behind a proxy, a getter has that proxy as its `this`, and a ref may count as its value.
    if (this.hasMetProxy && typeof key === 'string' && hasGetter(container, key)) {
      this.dependsOnProxies = true
      return readThroughProxy(place)
    }
    const value = (container as Container)[key]
    return isRef(value) ? this.asComponentSees(value, place) : value
  }

  /** Reads a field of the value at `place` without checking it. */
  peek(key: string, place: Place): unknown {
    try {
      const object = this.unwrap(place.value)
      if (isObject(object)) return this.read(object, key, placeIn(place, key))
    } catch {
      // The check of that field reports this.
    }
  }

  /** A value as the component sees it. */
  asComponentSees(value: unknown, place = this.place): unknown {
    if (typeof value !== 'object') return value
    this.dependsOnProxies = true
    return this.hasMetProxy ? readThroughProxy(place) : value
  }

  /** Whether the object in hand, which was met at `place` before, is now behind another proxy. */
  isSeenDifferently(place: Place): boolean {
    return (
      this.dependsOnProxies &&
      this.asComponentSees(place.value, place) !== this.asComponentSees(place.value)
    )
  }
}
