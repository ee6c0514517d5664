// A member is looked over when it is declared, while the stack still points at the definition.
// It becomes a rule on first use, since production never uses it.
import { show } from '../report/show.js'
import { warn } from '../report/warn.js'
import type { Rule } from '../walk/check.js'
import { flawOf } from './flaws.js'
import { toRule } from './rule.js'

/** Gives a function that calls `make` the first time, and keeps its result. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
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
