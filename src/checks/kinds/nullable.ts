// Checks `nullable(member)`. The member's checks stay in the validator's own list, where `.loose` and
// `.validate` find them, and each lets `null` pass. A union in front of them tests the type.
import type { RuntimeOptions } from '../../options.js'
import { once } from '../../utils.js'
import { hasTypeToCheck, toRule } from '../rules/rule.js'
import type { Check, UnionCheck } from '../walk/check.js'
import type { Walk } from '../walk/walk.js'
import { checkUnion } from './union.js'

/** Creates the union in front. `checks` are those of the member, and `type` is that of the new validator. */
export function checkTypeOrNull(
  member: RuntimeOptions,
  checks: Check[],
  type: unknown,
): UnionCheck {
  const typeOfMember = hasTypeToCheck(member, checks) ? member.type : null
  const members = once(() => [toRule({ type: typeOfMember }, true), toRule([null], true)])
  return { ...checkUnion(members, type), addsNull: true }
}

export const exceptForNull = (check: Check): Check => ({
  ...check,
  run(value: unknown, walk: Walk) {
    // Use `this`, because `.loose` copies the check and sets `isLoose` on the copy.
    if (value !== null) check.run.call(this, value, walk)
  },
})
