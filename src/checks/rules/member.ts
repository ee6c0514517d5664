// Declares the members of a composite validator. A member is checked for mistakes at once, while
// the stack trace still points at its definition. It is turned into a rule only on first use,
// because production never uses the rule.
import { once } from '../../utils.js'
import { getReporter } from '../report/reporter.js'
import type { Position } from '../result/position.js'
import type { Rule } from '../walk/check.js'
import { flawOf } from './flaws.js'
import { toRule } from './rule.js'

/**
 * Returns a function that gives the member's rule. A member with a mistake causes one warning, and
 * then accepts anything.
 */
export function declareMember(
  position: Position,
  member: unknown,
  isRequired?: boolean,
): () => Rule {
  const flaw = flawOf(member)
  if (flaw) getReporter()?.warnAboutMember(flaw, member, position)
  return once(() => toRule(flaw ? null : member, isRequired))
}

/** Declares each member of a list or of a map of fields. */
export function declareMembers(
  members: object,
  callee: string | undefined,
  isRequired?: boolean,
): () => Rule[] {
  const declared = Object.entries(members).map(([key, member]) =>
    declareMember({ callee, key }, member, isRequired),
  )
  return once(() => declared.map((getRule) => getRule()))
}

/**
 * Warns if `instanceOf` got a primitive, such as the `undefined` of a circular import. Objects and
 * functions pass, since a bound class or an object with `Symbol.hasInstance` is valid there.
 */
export function declareClass(Class: unknown): void {
  if (Object(Class) !== Class) declareMember({ callee: 'instanceOf' }, Class)
}
