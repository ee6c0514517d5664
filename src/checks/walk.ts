import { isRef, toRaw } from '../vue-marks.js'
import { MAX_PROBLEMS, type Fault, type Problem, type Step } from './report/problem.js'

type Container = Record<PropertyKey, unknown>

/** The getters of a class count too. */
function hasGetter(object: object | null, key: string): boolean {
  if (!object) return false
  const own = Object.getOwnPropertyDescriptor(object, key)
  return own ? 'get' in own : hasGetter(Object.getPrototypeOf(object), key)
}

/**
 * The state of one call: where it is in the value, and what it has found. Nothing outlives it.
 *
 * A read through Vue's proxy is slow, and subscribes whoever is rendering, so containers are read
 * raw. Where the component may see something else, the walk asks Vue: it reads the same keys again
 * from the value that Vue passed.
 */
export class Walk {
  /** The steps from `root` down to the value in hand. */
  readonly path: Step[] = []
  readonly problems: Problem[] = []
  /** The verdict rests on a `lazy` member that does not exist yet, as while a default is declared. */
  isEarly = false
  /** How many `lazy` members the path has passed through. */
  lazyDepth = 0
  /** How often the value in hand was one that a proxy may change. */
  timesAsked = 0
  /** The user's checks that gave a promise. */
  asyncChecks?: object[]
  /** The problems that those will find. A union drops the ones that another member may make moot. */
  readonly lateProblems: Promise<Problem[]>[] = []
  private hasMetProxy = false

  constructor(
    private readonly root: unknown,
    readonly props: object,
  ) {}

  get isFull(): boolean {
    return this.problems.length > MAX_PROBLEMS
  }

  /** Notes a problem of the value in hand, or of the part at `below`. */
  fail(fault: Fault, below: Step[] = []): void {
    this.problems.push({ path: [...this.path, ...below], fault })
  }

  /** The raw container behind the value in hand. */
  open<T>(value: T): T {
    const raw = toRaw(value)
    if (raw !== value) this.hasMetProxy = true
    return raw
  }

  /** Reads the part of a raw container that the path now ends in. */
  read(container: object, key: string | number): unknown {
    // Behind a proxy, a getter has that proxy as its `this`, and a ref may count as its value.
    if (this.hasMetProxy && typeof key === 'string' && hasGetter(container, key)) return this.ask()
    const value = (container as Container)[key]
    return isRef(value) ? this.asSeen(value) : value
  }

  /** Reads a part of the value in hand, only to explain a failure. */
  peek(container: object, key: string): unknown {
    this.path.push(key)
    try {
      return this.read(container, key)
    } catch {
      // The check that read it first has reported this.
    } finally {
      this.path.pop()
    }
  }

  /** The value in hand, as the component sees it. */
  asSeen(value: unknown): unknown {
    if (typeof value !== 'object') return value
    this.timesAsked++
    return this.hasMetProxy ? this.ask() : value
  }

  private ask(): unknown {
    this.timesAsked++
    let value = this.root
    for (const step of this.path) {
      value = typeof step === 'object' ? step.follow(value) : (value as Container)[step]
    }
    return value
  }
}
