// Prints the warnings about a value that has been checked.
import type { RuntimeOptions } from '../../options.js'
import { toRaw } from '../../vue-flags.js'
import { hasFailed, isNested, type Finding, type Trial } from '../result/findings.js'
import { pathTo } from '../result/place.js'
import { MAX_PROBLEMS, type WordedProblem, type Problem } from '../result/problem.js'
import { explain } from './explain.js'
import { listProblems, type Retry } from './listing.js'
import { formatListing, formatWarning, formatWithAdvice, type Subject } from './messages.js'
import { isLimited, warnAboutProp } from './render-limit.js'
import { isSilenced, warn, warnOnce } from './warn.js'

/** A finished walk. `asyncChecks` are the user's checks that have returned a promise. */
type Result = Trial & { asyncChecks?: object[] }

/**
 * Resolves to the problems that async checks find. It leaves out those inside a union in which
 * another member may accept the value.
 */
async function lateProblemsOf(result: Result): Promise<Problem[]> {
  const answers: Promise<Problem[]>[] = []
  const trials = new Set<Trial>([result])
  for (const { pending } of trials) {
    for (const undecided of pending) {
      if (isNested(undecided)) {
        const open = undecided.trials.filter((trial) => !hasFailed(trial))
        if (open.length === 1) trials.add(open[0])
      } else {
        answers.push(undecided)
      }
    }
  }
  return (await Promise.all(answers)).flat()
}

function onLateProblems(result: Result, listener: (problems: Problem[]) => void): void {
  if (!result.asyncChecks || isSilenced()) return
  void lateProblemsOf(result).then((problems) => problems.length && listener(problems))
}

function warnAbout(findings: Finding[], retry: Retry, subject: Subject): void {
  if (findings.length && !isSilenced()) warn(formatWarning(listProblems(findings, retry), subject))
}

/**
 * Finds the name of the prop that holds a value, if only one does. Vue does not say which prop it
 * is validating, but from 3.4 on it passes all props.
 */
function findPropName(value: unknown, props: object | undefined): string | undefined {
  const holders = Object.entries(toRaw(props) ?? {}).filter(([, held]) => Object.is(held, value))
  return holders.length === 1 ? holders[0][0] : undefined
}

function warnAboutAsyncChecks({ asyncChecks = [] }: Result): void {
  for (const source of asyncChecks) {
    warnOnce(
      source,
      'an async check cannot be waited for, so it passes; a warning follows if it fails',
    )
  }
}

/**
 * Warns about the problems of a prop now, and about those of async checks when they settle. Returns
 * whether the value is to be refused.
 */
export function reportProp(
  result: Result,
  retry: Retry,
  prop: RuntimeOptions,
  props: object | undefined,
  isDirectCall: boolean,
): boolean {
  warnAboutAsyncChecks(result)
  const { value } = result.place
  const subject = { name: prop._vueTypes_name, propName: findPropName(value, props) }
  const limitedBy = !isDirectCall && isLimited(value, props) ? prop : undefined
  onLateProblems(result, (late) =>
    warnAboutProp(late, () => ({ problems: late }), subject, limitedBy),
  )
  return hasFailed(result) && warnAboutProp(result.problems, retry, subject, limitedBy)
}

/** Does the same for `validateType`, which has no limit. */
export function reportValue(result: Result, retry: Retry, type: RuntimeOptions): void {
  warnAboutAsyncChecks(result)
  const subject = { name: type._vueTypes_name }
  onLateProblems(result, (late) => warnAbout(late, () => ({ problems: late }), subject))
  warnAbout(result.problems, retry, subject)
}

/** Warns about an invalid default. An async check may still read the props, which `needsProps` tells. */
export function reportDefault(
  result: Result,
  retry: Retry,
  prop: RuntimeOptions,
  needsProps: () => boolean,
): void {
  const subject = { name: prop._vueTypes_name, isDefault: true }
  onLateProblems(result, (problems) => {
    if (!needsProps() && problems.every(({ fault }) => fault.kind !== 'threw'))
      warnAbout(problems, () => ({ problems }), subject)
  })
  warnAbout(result.problems, retry, subject)
}

/** Warns once about a validator that was used as a `type`. */
export function reportUseAsType({ problems }: Result, prop: RuntimeOptions): void {
  const advice =
    'a validator should be the prop itself, not its "type" (for several, use oneOfType)'
  const refusal = problems.length
    ? `. It refuses this value: ${formatListing(listProblems(problems))}`
    : ''
  warnOnce(prop, `${prop._vueTypes_name} - ${advice}${refusal}`)
}

/** Words the problems for another copy of the package, which prints them. */
export const wordProblems = (findings: Finding[]): WordedProblem[] =>
  explain(findings, MAX_PROBLEMS).map(({ place, fault }) => ({
    path: pathTo(place),
    message: formatWithAdvice(fault),
  }))
