// The ways into a check: Vue's calls, `.def` and `validateType`.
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

/** Tells whether the value fits, and warns if not: at once, and when async checks have answered. */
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

/** Vue does not say which prop it is checking, but from 3.4 on it passes them all. */
function findPropName(value: unknown, props: object | undefined): string | undefined {
  const holders = Object.entries(toRaw(props) ?? {}).filter(([, held]) => Object.is(held, value))
  return holders.length === 1 ? holders[0][0] : undefined
}

/** What a `validator` does when Vue calls it. */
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
 * What a validator does when it was put under `type`. Another type in the list may still take the
 * value, so a failure is left for Vue to report.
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
 * A default is refused only when it is known to be wrong: the shim sets it in any case. It is not, if
 * a check needs the other props, or throws, as one does that uses a constant from further down.
 */
export function acceptsDefault(prop: RuntimeOptions, value: unknown): boolean {
  let needsProps = false
  // Whatever is done to a proxy, it first looks for a trap in its handler.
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

/** Checks one value outside Vue. A silent call gives the message in place of `false`. */
export function validate(type: unknown, value: unknown, silent?: boolean): boolean | string {
  const walk = walkThrough(declareMember(TYPE_ARGUMENT, type)(), value)
  const subject = { name: toOptions(type)._vueTypes_name }
  if (!silent) return reportWalk(walk, subject)
  return walk.problems.length ? formatWarning(explain(walk.problems), subject) : true
}

/** A quiet verdict that ignores the top-level `required`. */
export const isValid = (value: unknown, type: unknown): boolean =>
  value == null || validate(type, value, true) === true
