// A member is looked over when it is declared, while the stack still points at the definition.
// It becomes a rule on first use, since production never uses it.
import { isConstructor, isValidator, typesOf } from '../options.js'
import type { Rule } from './check.js'
import { show } from './report/show.js'
import { warn } from './report/warn.js'
import { toRule } from './rule.js'

/** Gives a function that calls `make` the first time, and keeps its result. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
}

const isSchema = (member: unknown): boolean => !!member && '~standard' in Object(member)

function isType(member: unknown): boolean {
  if (typeof member !== 'object') return isConstructor(member)
  return typesOf(member).every(
    (type) => !type || type === true || isConstructor(type) || isValidator(type),
  )
}

/** Why something cannot be a member, if so. */
function flawOf(member: unknown): string | undefined {
  if (isSchema(member)) return 'needs schema() around it'
  if (!isType(member)) return `is not a type: ${show(member)}`
}

/** A member with a flaw gets one warning that names its key, and then accepts anything. */
export function declareMember(key: string, member: unknown, isRequired?: boolean): () => Rule {
  const flaw = flawOf(member)
  if (flaw) warn(`member ${show(key)} ${flaw}`)
  return once(() => toRule(flaw ? null : member, isRequired))
}

export function declareMembers(members: object, isRequired?: boolean): () => Rule[] {
  const declared = Object.entries(members).map(([key, member]) =>
    declareMember(key, member, isRequired),
  )
  return once(() => declared.map((getRule) => getRule()))
}
