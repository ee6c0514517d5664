// The functions that start a check: for Vue's calls, for `.def` and for `validateType`.
import { toOptions, type RuntimeOptions } from '../options.js'
import { toRaw } from '../vue-flags.js'
import { explain } from './report/explain.js'
import type { Finding } from './result/findings.js'
import { placeIn } from './result/place.js'
import type { Problem } from './result/problem.js'
import { isSilenced, warn, warnOnce } from './report/warn.js'
import { formatProblems, formatWarning, type Subject } from './report/messages.js'
import { declareMember } from './rules/member.js'
import type { Position } from './rules/position.js'
import { toPropRule } from './rules/whole-prop.js'
import { lateProblemsOf } from './walk/async.js'
import type { Rule } from './walk/check.js'
import { runHere } from './walk/run.js'
import { Walk } from './walk/walk.js'

const TYPE_ARGUMENT: Position = {
  key: 'type',
  argument: { description: 'the type to validate against', call: ['', ''] },
}

function walkThrough(rule: Rule, value: unknown, props: object = {}): Walk {
  const walk = new Walk(placeIn(undefined, '', value), props)
  runHere(rule, walk)
  walk.visits?.finish()
  return walk
}

/**
 * Returns whether the walk found the value valid. Warns about its problems now, and about those of
 * async checks when they settle.
 */
function reportWalk(walk: Walk, subject: Subject): boolean {
  for (const source of walk.asyncChecks ?? []) {
    warnOnce(
      source,
      'an async check cannot be waited for, so it passes; a warning follows if it fails',
    )
  }
  onLateProblems(walk, (problems) => warnAbout(problems, subject))
  warnAbout(walk.problems, subject)
  return !walk.problems.length
}

function onLateProblems(walk: Walk, listener: (problems: Problem[]) => void): void {
  if (walk.asyncChecks && !isSilenced()) void lateProblemsOf(walk).then(listener)
}

function warnAbout(findings: Finding[], subject: Subject): void {
  if (findings.length) warn(formatWarning(explain(findings), subject))
}

/**
 * Finds the name of the prop that holds a value, if only one does. Vue does not say which prop it
 * is validating, but from 3.4 on it passes all props.
 */
function findPropName(value: unknown, props: object | undefined): string | undefined {
  const holders = Object.entries(toRaw(props) ?? {}).filter(([, held]) => Object.is(held, value))
  return holders.length === 1 ? holders[0][0] : undefined
}

/** Validates a value when Vue calls a prop's `validator`. */
export function acceptsProp(
  prop: RuntimeOptions,
  rule: Rule,
  value: unknown,
  props?: object,
): boolean {
  const walk = walkThrough(rule, value, props)
  if (!walk.problems.length && !walk.asyncChecks) return true
  return reportWalk(walk, { name: prop._vueTypes_name, propName: findPropName(value, props) })
}

/**
 * Validates a value for a validator that was used as a `type`. Another type in the same list may
 * still accept the value, so reporting a failure is left to Vue.
 */
export function acceptsAsType(prop: RuntimeOptions, value: unknown): boolean {
  const rule = toPropRule(prop, true)
  const { problems } = walkThrough(rule, value)
  const advice =
    'a validator should be the prop itself, not its "type" (for several, use oneOfType)'
  const refusal = problems.length
    ? `. It refuses this value: ${formatProblems(explain(problems))}`
    : ''
  warnOnce(prop, `${prop._vueTypes_name} - ${advice}${refusal}`)
  return !problems.length
}

/**
 * Validates the argument of `.def`, and returns false only if it is certainly invalid. The shim
 * sets every default, so refusing a valid one would make production differ from development.
 *
 * The result is uncertain if a check reads the other props, or if it throws. It may throw because
 * it uses a constant that is declared further down in its module.
 */
export function acceptsDefault(prop: RuntimeOptions, value: unknown): boolean {
  let needsProps = false
  // This detects any use of the props: every operation on a proxy first looks for a trap in its
  // handler.
  const handler = new Proxy({}, { get: () => void (needsProps = true) })
  const walk = walkThrough(toPropRule(prop), value, new Proxy({}, handler))
  if (needsProps || walk.hasThrown) return true

  const subject = { name: prop._vueTypes_name, isDefault: true }
  onLateProblems(walk, (problems) => {
    if (!needsProps && problems.every(({ fault }) => fault.kind !== 'threw'))
      warnAbout(problems, subject)
  })
  warnAbout(walk.problems, subject)
  return !walk.problems.length
}

/** Implements `validateType`. With `silent`, it returns the message in place of `false`. */
export function validate(type: unknown, value: unknown, silent?: boolean): boolean | string {
  const walk = walkThrough(declareMember(TYPE_ARGUMENT, type)(), value)
  const subject = { name: toOptions(type)._vueTypes_name }
  if (!silent) return reportWalk(walk, subject)
  return walk.problems.length ? formatWarning(explain(walk.problems), subject) : true
}

/** Implements `utils.validate`, which prints nothing and ignores the top-level `required`. */
export const isValid = (value: unknown, type: unknown): boolean =>
  value == null || validate(type, value, true) === true
