// Checks `nullable(member)`. Its first check is a union of the member's type and `null`. The member's own checks
// follow in the same list, where `.loose` and `.validate` find them, and each of them lets `null` pass.
import type { RuntimeOptions } from '../../options.js'
import { once } from '../../utils.js'
import { ruleOf, toRule } from '../rules/rule.js'
import type { Check, UnionCheck } from '../walk/check.js'
import type { Walk } from '../walk/walk.js'
import { checkUnion } from './union.js'

/** Creates that union. `typeChecks` test the member's type, and `type` is that of the new validator. */
export function checkTypeOrNull(
  member: RuntimeOptions,
  typeChecks: Check[],
  type: unknown,
): UnionCheck {
  const options = { type: member.type }
  const members = once(() => [ruleOf(options, typeChecks, true), toRule([null], true)])
  return { ...checkUnion(members, type), addsNull: true }
}

export const exceptForNull = (check: Check): Check => ({
  ...check,
  run(value: unknown, walk: Walk) {
    // Use `this`, because `.loose` copies the check and sets `isLoose` on the copy.
    if (value !== null) check.run.call(this, value, walk)
  },
})
