// Prints the warnings about a value that has been checked.
import { escapeControls } from '../../escape.js'
import type { RuntimeOptions } from '../../options.js'
import { toRaw } from '../../vue-flags.js'
import { hasFailed, isNested, type Finding, type Outcome, type Trial } from '../result/findings.js'
import { pathTo } from '../result/place.js'
import { MAX_PROBLEMS, type WordedProblem, type Problem } from '../result/problem.js'
import { explain } from './explain.js'
import { listProblems } from './listing.js'
import {
  formatListing,
  formatWarning,
  formatWithAdvice,
  joinLines,
  type Subject,
} from './messages.js'
import { keyOfProblems } from './problem-keys.js'
import { isSilenced, warn, warnAboutProp, warnOnce } from './warn.js'

/** A finished walk. `asyncChecks` are the user's checks that have returned a promise. */
type Result = Trial & Outcome & { asyncChecks?: object[] }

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

function warnAbout(outcome: Outcome, subject: Subject): void {
  if (outcome.problems.length && !isSilenced()) warn(formatWarning(listProblems(outcome), subject))
}

/** Warns that a validator has refused the value of a prop. */
export function warnAboutRefusal(outcome: Outcome, subject: Subject): void {
  if (!outcome.problems.length || isSilenced()) return
  const listing = listProblems(outcome)
  const getCause = (): string =>
    [subject.name, subject.location, keyOfProblems(listing.lines.flat())].join('\n')
  warnAboutProp(formatWarning(listing, subject), subject, getCause)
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

/** Warns that a value has async checks, and about their problems when they settle. */
function reportAsyncChecks(result: Result, subject: Subject): void {
  warnAboutAsyncChecks(result)
  onLateProblems(result, (problems) => warnAbout({ problems }, subject))
}

export function reportProp(result: Result, prop: RuntimeOptions, props: object | undefined): void {
  const subject = { name: prop._vueTypes_name, propName: findPropName(result.place.value, props) }
  reportAsyncChecks(result, subject)
  warnAboutRefusal(result, subject)
}

export function reportValue(result: Result, type: RuntimeOptions): void {
  const subject = { name: type._vueTypes_name }
  reportAsyncChecks(result, subject)
  warnAbout(result, subject)
}

/** Warns about an invalid default. An async check may still read the props, which `needsProps` tells. */
export function reportDefault(
  result: Result,
  prop: RuntimeOptions,
  needsProps: () => boolean,
): void {
  const subject = { name: prop._vueTypes_name, isDefault: true }
  onLateProblems(result, (problems) => {
    if (!needsProps() && problems.every(({ fault }) => fault.kind !== 'threw'))
      warnAbout({ problems }, subject)
  })
  warnAbout(result, subject)
}

/** Warns once about a validator that was used as a `type`. */
export function reportUseAsType(result: Result, prop: RuntimeOptions): void {
  const advice =
    'a validator should be the prop itself, not its "type" (for several, use oneOfType)'
  const [first, ...rest] = hasFailed(result) ? formatListing(listProblems(result)) : []
  const refusal = first ? `. It refuses this value: ${first}` : ''
  warnOnce(prop, joinLines([`${prop._vueTypes_name} - ${advice}${refusal}`, ...rest]))
}

/** Words the problems for another copy of the package, which prints them. */
export const wordProblems = (findings: Finding[]): WordedProblem[] =>
  explain(findings, MAX_PROBLEMS).map(({ place, fault }) => ({
    path: pathTo(place),
    message: escapeControls(formatWithAdvice(fault)),
  }))
