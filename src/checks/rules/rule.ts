// Turns a member into a `Rule`, the form in which it is fast to check.
import { BUILD_ID } from '../../build-id.js'
import { listsMatch } from '../../utils.js'
import { isConstructor, isValidator, constructorName, toOptions, typesOf } from '../../options.js'
import type { RuntimeOptions } from '../../options.js'
import { adoptChecks } from '../copies/adopt.js'
import type { SharedCheck } from '../copies/contract.js'
import type { Check, Rule, Runnable } from '../walk/check.js'
import { EVERY_KIND, kindsOfType, NO_KIND, WHOLE_NUMBER } from '../walk/value-kinds.js'
import { userCheck, type UserFunction } from './user.js'

/** The key of the checks that can run directly in our walk, because a copy of this build made them. */
export const OWN_CHECKS: unique symbol = /* @__PURE__ */ Symbol.for(BUILD_ID)

/**
 * Vue's `validator` option. Our functions carry their list of checks, so that a spread of the
 * options keeps it.
 */
export type ValidatorOption = UserFunction & {
  [OWN_CHECKS]?: Check[]
  /** The same checks, for other builds of the package. See copies/contract.ts. */
  _vueTypes_checkList?: SharedCheck[]
}

/**
 * Returns the checks of a `validator` option. A function that the user wrote gets `self` as its
 * `this`. Warnings call it `fallbackName`, unless it has a name of its own.
 */
export function checksOf(
  validator: ValidatorOption | undefined,
  self?: RuntimeOptions,
  fallbackName?: string,
): Check[] {
  if (typeof validator !== 'function') return []
  const known = validator[OWN_CHECKS] ?? adoptChecks(validator._vueTypes_checkList)
  const name = /^(validator)?$/.test(validator.name) ? fallbackName : undefined
  return known ?? [userCheck(validator, { self, name })]
}

export function toRule(member: unknown, isRequired = false): Rule {
  const options = toOptions(member)
  return ruleOf(options, checksOf(options.validator, options), isRequired)
}

/** Creates a rule from these checks and from the `type` and `required` of `options`. */
export function ruleOf(options: RuntimeOptions, given: Check[], isRequired = false): Rule {
  const checks = given.filter(({ kind }) => kind !== 'optional')
  const checksNull = checks.length < given.length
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
  return {
    required,
    checksNull,
    types,
    typeRules,
    kinds,
    plainKinds,
    plainValues,
    checks,
    allChecks,
  }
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

const hasTypeToCheck = (options: RuntimeOptions, [first]: Check[]): boolean =>
  !!options.type && options.type !== true && !coversType(first, options)

/** Whether a check is that of the union or the `oneOf` that generated this `type`, and so tests it already. */
export function coversType(check: Check | undefined, { type }: RuntimeOptions): boolean {
  if (!type || (check?.kind !== 'union' && check?.kind !== 'oneOf')) return false
  // The lists are compared item by item, because a cloned validator has a copy of that `type`.
  return listsMatch(typesOf({ type: check.type }), typesOf({ type }), Object.is)
}

function plainKindsOf(check: Check): number {
  if (check.kind === 'integer') return WHOLE_NUMBER
  if (check.kind !== 'union') return NO_KIND
  return check.members().reduce((kinds, member) => kinds | member.plainKinds, NO_KIND)
}
