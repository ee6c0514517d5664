// Declares the members of a composite validator. A member is checked for mistakes at once, while
// the stack trace still points at its definition. It is turned into a rule only on first use,
// because production never uses the rule.
import { once } from '../../utils.js'
import { show } from '../report/show.js'
import { warn } from '../report/warn.js'
import type { Rule } from '../walk/check.js'
import { flawOf, missingWrapperOf } from './flaws.js'
import { argumentOf, type Position } from './position.js'
import { toRule } from './rule.js'

/** For a member that lacks `shape()` or `schema()`, the warning shows the corrected call. */
function formatFlaw(flaw: string, member: unknown, { key, argument }: Position): string {
  const wrapper = missingWrapperOf(member)
  if (!wrapper || !argument) return `member ${show(key)} ${flaw}`
  const wrapped = wrapper === 'shape' ? 'shape({ … })' : 'schema(…)'
  return `${argument.description} ${flaw}: write ${argument.call.join(wrapped)}`
}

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
  if (flaw) warn(formatFlaw(flaw, member, position))
  return once(() => toRule(flaw ? null : member, isRequired))
}

/** Declares each member of a list or of a map of fields. */
export function declareMembers(
  members: object,
  positionOf: (key: string) => Position,
  isRequired?: boolean,
): () => Rule[] {
  const declared = Object.entries(members).map(([key, member]) =>
    declareMember(positionOf(key), member, isRequired),
  )
  return once(() => declared.map((getRule) => getRule()))
}

/**
 * Warns if `instanceOf` got a primitive, such as the `undefined` of a circular import. Objects and
 * functions pass, since a bound class or an object with `Symbol.hasInstance` is valid there.
 */
export function declareClass(Class: unknown): void {
  if (Object(Class) !== Class) declareMember(argumentOf('instanceOf'), Class)
}
