// Puts checks on a prop definition, inside the `validator` function that Vue calls.
import { shareCheck } from './copies/share.js'
import { checkTypeOrNull, exceptForNull } from './kinds/nullable.js'
import { assertArgument } from './rules/assertions.js'
import { toOptions, typesOf, type RuntimeOptions } from '../options.js'
import { Anything, orAnything } from '../placeholders.js'
import { unique } from '../utils.js'
import type { Position } from './result/position.js'
import { warnIfMistaken } from './rules/member.js'
import { checksOf, coversType, OWN_CHECKS, type ValidatorOption } from './rules/rule.js'
import { userCheck, type UserFunction, type UserMessage } from './rules/user.js'
import { toPropRule } from './rules/whole-prop.js'
import { acceptsProp } from './validate.js'
import { addsNull, type Check, type Rule } from './walk/check.js'

interface CheckedOptions extends RuntimeOptions {
  /** `_vueTypes_validate` is the check that `.validate` added. The next `.validate` replaces it. */
  validator?: RuntimeOptions['validator'] & { _vueTypes_validate?: Check }
}

function setChecks<P extends CheckedOptions>(prop: P, checks: Check[], fromValidate?: Check): P {
  let rule: Rule | undefined
  function validator(value: unknown, props?: object): boolean {
    // Vue has already checked `type` and `required` when it calls this function.
    rule ??= toPropRule({ validator }, true)
    return acceptsProp(prop, rule, value, props)
  }
  validator[OWN_CHECKS] = checks
  validator._vueTypes_checkList = checks.map(shareCheck)
  validator._vueTypes_validate = fromValidate
  prop.validator = validator
  return prop
}

export const withCheck = <P extends RuntimeOptions>(prop: P, check: Check): P =>
  setChecks(prop, [check])

/** Implements `toType`. Without a `validator` option, `prop` gets no such key. */
export function withValidatorOption<P extends RuntimeOptions>(
  prop: P,
  validator?: ValidatorOption,
): P {
  const checks = checksOf(validator, prop, prop._vueTypes_name)
  return checks.length ? setChecks(prop, checks) : prop
}

/**
 * Sets the checks of a validator from `extend`. Its own check receives the arguments of the call,
 * and runs before the parent's checks.
 */
export function withExtension<P extends RuntimeOptions>(
  prop: P,
  { validator, message }: { validator?: UserFunction; message?: UserMessage },
  args: unknown[] | undefined,
  parent: RuntimeOptions,
): P {
  const name = prop._vueTypes_name
  const inherited = checksOf(parent.validator, prop, name)
  const options = { self: prop, args, message, name, runsFirst: inherited.length > 0 }
  const checks = validator ? [userCheck(validator, options), ...inherited] : inherited
  return checks.length ? setChecks(prop, checks) : prop
}

/**
 * Warns if the member that `prop` was copied from has a mistake, and then lets `prop` accept any type.
 * Its constructors stay in the list, because they decide how Vue casts, as they do under the shim.
 */
function ignoreIfMistaken(prop: RuntimeOptions, position: Position, member: unknown): boolean {
  if (!warnIfMistaken(position, member)) return false
  const types = unique([...typesOf(prop).map(orAnything), Anything])
  prop.type = types.length > 1 ? types : null
  return true
}

/** Implements `fromType`: runs the `validator` of the options after the checks of the source. */
export function withSource<P extends CheckedOptions>(
  prop: P,
  source: unknown,
  own: ValidatorOption | undefined,
): P {
  ignoreIfMistaken(prop, { callee: 'fromType', argument: 'second' }, source)
  const { validator }: CheckedOptions = toOptions(source)
  const checks = [validator, own].flatMap((one) => checksOf(one, prop, prop._vueTypes_name))
  return checks.length ? setChecks(prop, checks, validator?._vueTypes_validate) : prop
}

/** Implements `refine`: runs `fn` after the checks of the member that `prop` was copied from. */
export function withRefinement<P extends CheckedOptions>(
  prop: P,
  member: unknown,
  fn: UserFunction,
  message?: UserMessage,
): P {
  assertArgument(typeof fn === 'function', 'refine', 'a function as its second argument')
  if (ignoreIfMistaken(prop, { callee: 'refine', argument: 'first' }, member))
    return setChecks(prop, [])
  const checks = checksOf(prop.validator, prop)
  const hasType = !!prop.type || checks.length > 0
  const added = userCheck(fn, { self: prop, message, hasType })
  return setChecks(prop, [...checks, added], prop.validator?._vueTypes_validate)
}

/** Implements `optional`: marks the checks of the member that `prop` was copied from. */
export function withOptionalMark<P extends CheckedOptions>(prop: P, member: unknown): P {
  if (ignoreIfMistaken(prop, { callee: 'optional' }, member)) return setChecks(prop, [])
  const checks = checksOf(prop.validator, prop)
  const mark: Check = { kind: 'optional', run() {} }
  return setChecks(prop, [...checks, mark], prop.validator?._vueTypes_validate)
}

/** Implements `nullable(member)`: lets `null` pass the checks of the member that `prop` was copied from. */
export function withNullAllowed<P extends CheckedOptions>(prop: P, member: unknown): P {
  if (ignoreIfMistaken(prop, { callee: 'nullable' }, member)) return setChecks(prop, [])
  const source = toOptions(member)
  const all = checksOf(prop.validator, prop)
  // The check of a union or a `oneOf` goes into the new union, so that a warning lists `null` with its values.
  const typeChecks = coversType(all[0], source) ? [all[0]] : []
  const others = all.slice(typeChecks.length)
  const checks = others.map(exceptForNull)
  const fromValidate = checks.find((_, at) => others[at] === prop.validator?._vueTypes_validate)
  const typeCheck = checkTypeOrNull(source, typeChecks, prop.type)
  return setChecks(prop, [typeCheck, ...checks], fromValidate)
}

/** Implements `.validate`: adds `fn` as a check, and removes that of an earlier `.validate`. */
export function withReplaceableCheck<P extends CheckedOptions>(
  prop: P,
  fn: UserFunction,
  message?: UserMessage,
): P {
  assertArgument(typeof fn === 'function', 'validate', 'a function')
  const earlier = prop.validator?._vueTypes_validate
  const kept = checksOf(prop.validator).filter((check) => check !== earlier)
  const check = userCheck(fn, { self: prop, message })
  const added = kept.some(addsNull) ? exceptForNull(check) : check
  return setChecks(prop, [...kept, added], added)
}

/** Implements `.loose`: makes the shapes among the checks of `prop` accept unknown keys. */
export function loosen<P extends CheckedOptions>(prop: P): P {
  const checks = checksOf(prop.validator).map((check) =>
    check.kind === 'shape' ? { ...check, isLoose: true } : check,
  )
  return setChecks(prop, checks, prop.validator?._vueTypes_validate)
}

/** Makes a new shape loose if the one that it was derived from is. */
export function inheritLoose<P extends CheckedOptions>(prop: P, source: RuntimeOptions): P {
  const isLoose = checksOf(source.validator).some((one) => one.kind === 'shape' && one.isLoose)
  return isLoose ? loosen(prop) : prop
}
