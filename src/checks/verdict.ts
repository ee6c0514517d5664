// The ways into a check: Vue's calls, `.def` and `validateType`.
import { toOptions, type Options } from '../options.js'
import type { Rule } from './check.js'
import { declareMember } from './member.js'
import { warn, warnOnce } from './report/warn.js'
import { wordProblems } from './report/wording.js'
import { runRule } from './run.js'
import { Walk } from './walk.js'
import { toPropRule } from './whole-prop.js'

function walkThrough(rule: Rule, value: unknown, props: object = {}): Walk {
  const walk = new Walk(value, props)
  runRule(rule, value, walk)
  return walk
}

function toMessage({ _vueTypes_name: name }: Options, walk: Walk, lead = ''): string {
  return `${name ? `${name} - ` : ''}${lead}${wordProblems(walk.problems)}`
}

/** Tells whether the value fits, and warns if not. */
function report(options: Options, walk: Walk, lead?: string): boolean {
  for (const source of walk.asyncChecks ?? []) {
    warnOnce(source, 'an async check cannot be waited for, so it passes')
  }
  if (!walk.problems.length) return true
  warn(toMessage(options, walk, lead))
  return false
}

/** What a `validator` does when Vue calls it. */
export const acceptsProp = (prop: Options, rule: Rule, value: unknown, props?: object): boolean =>
  report(prop, walkThrough(rule, value, props))

/**
 * What a validator does when it was put under `type`. Another type in the list may still take the
 * value, so a failure is left for Vue to report.
 */
export function acceptsAsType(prop: Options, value: unknown): boolean {
  const rule = toPropRule(prop, true)
  const { problems } = walkThrough(rule, value)
  const advice =
    'a validator should be the prop itself, not its "type" (for several, use oneOfType)'
  const refusal = problems.length ? `. It refuses this value: ${wordProblems(problems)}` : ''
  warnOnce(prop, `${prop._vueTypes_name} - ${advice}${refusal}`)
  return !problems.length
}

/** A default is refused only when it is known to be wrong: the shim sets it in any case. */
export function acceptsDefault(prop: Options, value: unknown): boolean {
  const noPropsYet = new Proxy({}, { get: () => void (walk.isEarly = true) })
  const walk: Walk = new Walk(value, noPropsYet)
  runRule(toPropRule(prop), value, walk)
  return walk.isEarly || report(prop, walk, 'invalid default value: ')
}

/** Checks one value outside Vue. A silent call gives the message in place of `false`. */
export function validate(type: unknown, value: unknown, silent?: boolean): boolean | string {
  const walk = walkThrough(declareMember('type', type)(), value)
  if (!silent) return report(toOptions(type), walk)
  return walk.problems.length ? toMessage(toOptions(type), walk) : true
}

/** A quiet verdict that ignores the top-level `required`. */
export const fits = (value: unknown, type: unknown): boolean =>
  value == null || validate(type, value, true) === true
