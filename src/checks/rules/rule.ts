import { listsMatch } from '../../utils.js'
import { isConstructor, isValidator, constructorName, toOptions, typesOf } from '../../options.js'
import type { RuntimeOptions } from '../../options.js'
import type { Check, Rule, Runnable } from '../walk/check.js'
import { EVERY_KIND, kindsOfType, NO_KIND, WHOLE_NUMBER } from '../walk/value-kinds.js'
import { userCheck, type UserFunction } from './user.js'

/** Vue's `validator` option. Ours carry their checks, which thus survive a spread. */
export type ValidatorOption = UserFunction & { _vueTypes_checkList?: Check[] }

/** The checks of a `validator` option. One that the user wrote gets `self` as its `this`. */
export function checksOf(validator: ValidatorOption | undefined, self?: RuntimeOptions): Check[] {
  if (typeof validator !== 'function') return []
  return validator._vueTypes_checkList ?? [userCheck(validator, { self })]
}

export function toRule(member: unknown, isRequired = false): Rule {
  const options = toOptions(member)
  return ruleOf(options, checksOf(options.validator, options), isRequired)
}

/** The rule of these checks, with the `type` and `required` of `options`. */
export function ruleOf(options: RuntimeOptions, checks: Check[], isRequired = false): Rule {
  const listed = typesOf(options)
  const typeRules = listed.filter(isValidator).map((type) => toRule(type, true))
  const types = listed
    .filter((type) => !isValidator(type))
    .map((type) => (isConstructor(type) ? type : null))

  let kinds = hasTypeToCheck(options, checks) ? NO_KIND : EVERY_KIND
  for (const type of types) kinds |= kindsOfType(constructorName(type))
  let plainKinds = kinds
  for (const check of checks) plainKinds &= plainKindsOf(check)
  const [first] = checks
  const isOnlyOneOf = first?.kind === 'oneOf' && checks.length === 1 && kinds === EVERY_KIND
  const plainValues = isOnlyOneOf ? first.values : undefined

  const allChecks = inOrder(checks)
  const required = isRequired || !!options.required
  return { required, types, typeRules, kinds, plainKinds, plainValues, checks, allChecks }
}

function inOrder(checks: Check[]): Runnable {
  if (checks.length === 1) return checks[0]
  return {
    run(value, walk) {
      const known = walk.problems.length
      for (const check of checks) {
        if (walk.problems.length === known) check.run(value, walk)
      }
    },
  }
}

function hasTypeToCheck({ type }: RuntimeOptions, [first]: Check[]): boolean {
  if (!type || type === true) return false
  // A union's own check covers the constructors that it listed, and explains a failure better.
  const isUnion = first?.kind === 'union' || first?.kind === 'oneOf'
  // A clone of the validator has a copy of that list.
  return !(isUnion && listsMatch(typesOf({ type: first.type }), typesOf({ type }), Object.is))
}

function plainKindsOf(check: Check): number {
  if (check.kind === 'integer') return WHOLE_NUMBER
  if (check.kind !== 'union') return NO_KIND
  return check.members().reduce((kinds, member) => kinds | member.plainKinds, NO_KIND)
}
