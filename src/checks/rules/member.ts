// Declares the members of a composite validator. A member is checked for mistakes at once, while
// the stack trace still points at its definition. It is turned into a rule only on first use,
// because production never uses the rule.
import { constructorName, isConstructor } from '../../options.js'
import { once } from '../../utils.js'
import { getReporter } from '../report/reporter.js'
import type { Mistake, Position } from '../result/position.js'
import type { Rule } from '../walk/check.js'
import { mistakeIn } from './mistakes.js'
import { toRule } from './rule.js'

/** Returns what is wrong with a member, if anything is, and warns about it. */
export function warnIfMistaken(position: Position, member: unknown): Mistake | undefined {
  const mistake = mistakeIn(member)
  if (mistake) getReporter()?.warnAboutMember(mistake, member, position)
  return mistake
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
  const mistake = warnIfMistaken(position, member)
  return once(() => toRule(mistake ? null : member, isRequired))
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
 * Returns the `type` for `instanceOf`, and warns if that is no class, as the `undefined` of a circular
 * import is not.
 */
export function declareClass(Class: unknown): unknown {
  if (typeof Class === 'object' && isConstructor(Class)) {
    // From 3.4 on, Vue takes an object in `type` for `Object`, and ignores its `Symbol.hasInstance`.
    const hasInstance = (value: unknown): boolean => value instanceof Class
    return Object.defineProperties(class {}, {
      name: { value: constructorName(Class) },
      [Symbol.hasInstance]: { value: hasInstance },
    })
  }
  if (!isConstructor(Class)) warnIfMistaken({ callee: 'instanceOf' }, Class)
  return Class
}

/** Warns if a validator such as `string()` has been given one argument, which it would ignore. */
export function declareNative(name: string, args: unknown[]): void {
  // `names.map(string)` passes more, and is no mistake.
  if (args.length === 1 && args[0] !== undefined) getReporter()?.warnAboutArgument(name, args[0])
}

/** Warns about a common mistake in the argument of `extend`. */
export function declareExtension({ name, validate }: { name: string; validate?: unknown }): void {
  if (typeof validate === 'function') getReporter()?.warnAboutValidateOption(name)
}
