import type { Options } from '../options.js'
import type { Call, Check, Verdict } from './check.js'
import { checksOf, checkRule, runChecks, toRule, type Source } from './rule.js'
import { prepare } from './member.js'
import { userCheck, type UserCheck } from './user-check.js'
import { demand, warn } from './warn.js'
import { describe } from './wording.js'

/** Vue's `validator` option. */
interface Validator {
  (value: unknown, props?: object): boolean
  _vueTypes_checks?: Check[]
  /** The last check came from `.validate`, so the next `.validate` replaces it. */
  _vueTypes_validate?: boolean
}

/** `true`, or else a warning and `false`, or in a silent call the message. */
const report = (
  options: Options | null,
  call: Call,
  problems: Verdict,
  lead = '',
): boolean | string => {
  if (!problems) return true
  const name = options?._vueTypes_name
  const message = (name ? name + ' - ' : '') + lead + describe(problems)
  if (call.silent) return message
  warn(message)
  return false
}

/** Sets the function that Vue calls. It runs the checks of all the sources, in order. */
export const withChecks = <P extends Options>(prop: P, ...sources: Source[]): P => {
  const checks: Check[] = []
  for (const source of sources) checks.push(...checksOf(source, prop))
  const validator: Validator = (value, props = {}) => {
    const call = { props }
    return report(prop, call, runChecks(checks, value, call)) as boolean
  }
  validator._vueTypes_checks = checks
  prop.validator = validator
  return prop
}

/** The same for options that the user gave: without a check, they get no `validator` key. */
export const withUserChecks = <P extends Options>(prop: P, ...sources: Source[]): P =>
  sources.some(Boolean) ? withChecks(prop, ...sources) : prop

/** Puts `fn` in place of an earlier `.validate`. */
export const withValidate = <P extends Options & { validator?: Validator }>(
  prop: P,
  fn: UserCheck,
): P => {
  demand(typeof fn === 'function', 'validate', 'a function')
  const kept = checksOf(prop.validator).slice(
    0,
    prop.validator?._vueTypes_validate ? -1 : undefined,
  )
  withChecks(prop, kept, [userCheck(fn, prop)]).validator!._vueTypes_validate = true
  return prop
}

/** Opens the shapes among the checks of `prop` to unknown keys. */
export const loosen = <P extends Options & { validator?: Validator }>(prop: P): P => {
  const old = prop.validator
  const checks = checksOf(old).map((check) => check.loose ?? check)
  withChecks(prop, checks).validator!._vueTypes_validate = old?._vueTypes_validate
  return prop
}

/** A default is refused only when it is known to be wrong: the shim sets it in any case. */
export const acceptsDefault = (prop: Options, value: unknown): boolean => {
  const call: Call = { props: new Proxy({}, { get: () => void (call.early = true) }) }
  const problems = checkRule(toRule(prop), value, call)
  return call.early || (report(prop, call, problems, 'invalid default value: ') as boolean)
}

/** Checks one value outside Vue. */
export const validate = (type: unknown, value: unknown, silent?: boolean): boolean | string => {
  const call = { props: {}, silent }
  return report(type as Options, call, checkRule(prepare({ type })()[0], value, call))
}

/** A quiet verdict that ignores the top-level `required`. */
export const fits = (value: unknown, type: unknown): boolean =>
  value == null || validate(type, value, true) === true
