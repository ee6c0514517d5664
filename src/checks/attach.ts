// Puts checks on a prop definition, inside the `validator` function that Vue calls.
import { shareCheck } from './copies/share.js'
import { assertArgument } from './rules/assertions.js'
import type { RuntimeOptions } from '../options.js'
import { findMistake } from './rules/member.js'
import { checksOf, OWN_CHECKS, type ValidatorOption } from './rules/rule.js'
import { userCheck, type UserFunction, type UserMessage } from './rules/user.js'
import { toPropRule } from './rules/whole-prop.js'
import { acceptsProp } from './validate.js'
import type { Check, Rule } from './walk/check.js'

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

/**
 * Combines `validator` functions, to run in order. If there are none, `prop` gets no `validator`
 * key.
 */
export function withValidators<P extends RuntimeOptions>(
  prop: P,
  ...all: (ValidatorOption | undefined)[]
): P {
  const checks = all.flatMap((validator) => checksOf(validator, prop, prop._vueTypes_name))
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
  if (!validator) return withValidators(prop, parent.validator)
  const first = userCheck(validator, { self: prop, args, message, name: prop._vueTypes_name })
  return setChecks(prop, [first, ...checksOf(parent.validator, prop, prop._vueTypes_name)])
}

/** Implements `refine`: runs `fn` after the checks of the member that `prop` was copied from. */
export function withRefinement<P extends RuntimeOptions>(
  prop: P,
  member: unknown,
  fn: UserFunction,
  message?: UserMessage,
): P {
  assertArgument(typeof fn === 'function', 'refine', 'a function as its second argument')
  // As everywhere, a member with a mistake accepts anything.
  if (findMistake({ callee: 'refine', key: 'member' }, member))
    return setChecks(Object.assign(prop, { type: null }), [])
  const checks = checksOf(prop.validator, prop)
  const hasType = !!prop.type || checks.length > 0
  return setChecks(prop, [...checks, userCheck(fn, { self: prop, message, hasType })])
}

/** Implements `.validate`: adds `fn` as a check, and removes that of an earlier `.validate`. */
export function withValidate<P extends CheckedOptions>(
  prop: P,
  fn: UserFunction,
  message?: UserMessage,
): P {
  assertArgument(typeof fn === 'function', 'validate', 'a function')
  const earlier = prop.validator?._vueTypes_validate
  const kept = checksOf(prop.validator).filter((check) => check !== earlier)
  const added = userCheck(fn, { self: prop, message })
  return setChecks(prop, [...kept, added], added)
}

/** Implements `.loose`: makes the shapes among the checks of `prop` accept unknown keys. */
export function loosen<P extends CheckedOptions>(prop: P): P {
  const checks = checksOf(prop.validator).map((check) =>
    check.kind === 'shape' ? { ...check, isLoose: true } : check,
  )
  return setChecks(prop, checks, prop.validator?._vueTypes_validate)
}
