// Limits the warnings of one render. If each of 200 rows is a component, one new field in the data would
// print 200 warnings, and Vue would add 200 of its own.
//
// So a prop's warning is printed only while it lists a problem that has been printed fewer than three times.
// The others are counted. Vue renders synchronously, so the render is taken to end with the next microtask,
// which prints that count.
import { config } from '../../config.js'
import { toRaw } from '../../vue-flags.js'
import type { Finding } from '../result/findings.js'
import { MAX_PROBLEMS } from '../result/problem.js'
import { listProblems, type Listing, type Retry } from './listing.js'
import { formatSuppressed, formatWarning, type Subject } from './messages.js'
import { ProblemKeys } from './problem-keys.js'
import { isTestRun } from './test-runner.js'
import { isSilenced, warn } from './warn.js'

const MAX_REPEATS = 3

/**
 * Thousands of components may get the same long list, and a retry for each would take quadratic time. So
 * after this many retries, or problems in them, a render lists only the first problems of each value.
 */
const MAX_RETRIES = 1000
const MAX_RETRIED_PROBLEMS = 200_000

/** The warnings of one prop. */
interface Tally {
  subject: Subject
  /** How often each problem has been printed, by its key. */
  printed: Map<string, number>
  suppressed: number
}

class Render {
  private readonly keys = new ProblemKeys()
  /** By definition and then by the name of the prop, since several props may share a validator. */
  private readonly tallies = new Map<object, Map<string | undefined, Tally>>()
  private retries = 0
  private retriedProblems = 0

  list(findings: Finding[], retry: Retry): Listing {
    const mayRetry = this.retries < MAX_RETRIES && this.retriedProblems < MAX_RETRIED_PROBLEMS
    const listing = listProblems(findings, mayRetry ? retry : undefined)
    if (listing.total > MAX_PROBLEMS) {
      this.retries++
      this.retriedProblems += listing.total
    }
    return listing
  }

  /** Counts a warning, and returns whether to print it. */
  admits({ lines }: Listing, definition: object, subject: Subject): boolean {
    const tally = this.tallyOf(definition, subject)
    const keys = new Set(lines.map(({ problem }) => this.keys.keyOf(problem)))
    const countOf = (key: string): number => tally.printed.get(key) ?? 0
    const hasNews = Array.from(keys).some((key) => countOf(key) < MAX_REPEATS)
    if (hasNews) keys.forEach((key) => tally.printed.set(key, countOf(key) + 1))
    else if (!isSilenced()) tally.suppressed++
    return hasNews
  }

  printCounts(): void {
    this.tallies.forEach((byName) =>
      byName.forEach(({ subject, suppressed }) => {
        if (suppressed) warn(formatSuppressed(suppressed, subject))
      }),
    )
  }

  private tallyOf(definition: object, subject: Subject): Tally {
    const byName = this.tallies.get(definition) ?? new Map<string | undefined, Tally>()
    const tally = byName.get(subject.propName) ?? { subject, printed: new Map(), suppressed: 0 }
    this.tallies.set(definition, byName.set(subject.propName, tally))
    return tally
  }
}

let current: Render | undefined

function endRender(render: Render): void {
  current = undefined
  render.printCounts()
}

function currentRender(): Render {
  if (!current) {
    current = new Render()
    void Promise.resolve(current).then(endRender)
  }
  return current
}

/**
 * Whether the limit applies to a call of a validator with these arguments. From 3.4 on, Vue passes one
 * proxy around the props that hold the value. A user who passes a component's own `props` passes two.
 * Tests and `onWarn` get every warning.
 */
export function isLimited(value: unknown, props: unknown): boolean {
  const raw = toRaw(props)
  const isFromVue =
    raw !== props &&
    Object(props).__v_raw === raw &&
    Object.values(Object(raw)).some((held) => Object.is(held, value))
  return isFromVue && !config.onWarn && !isTestRun()
}

/**
 * Warns about the value of a prop. The limit applies if `limitedBy`, the prop's definition, is given.
 * Returns false if it has suppressed the warning. The validator then accepts the value, so that Vue's own
 * warning is suppressed too.
 */
export function warnAboutProp(
  findings: Finding[],
  retry: Retry,
  subject: Subject,
  limitedBy?: object,
): boolean {
  if (!limitedBy && isSilenced()) return true
  const render = currentRender()
  const listing = render.list(findings, retry)
  const isPrinted = !limitedBy || render.admits(listing, limitedBy, subject)
  if (isPrinted) warn(formatWarning(listing, subject))
  return isPrinted
}
