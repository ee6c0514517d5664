import { typesOf } from '../options.js'
import { toRule, type Rule } from './rule.js'
import { warn } from './warn.js'
import { show } from './wording.js'

type Suspect = { prototype?: object; '~standard'?: object } | null | undefined

/** An arrow function, such as a `string` that lacks its `()`, is no constructor. */
const isType = (member: Suspect): unknown =>
  !member?.['~standard'] &&
  (typeof member === 'object'
    ? typesOf(member).every((type) => !type || type === true || (type as Suspect)!.prototype)
    : (member as Suspect)?.prototype)

/**
 * Warns about members that are no type now, while the stack still points at the definition.
 * Gives a function that turns them into rules on first use.
 */
export const prepare = (members: object, required?: boolean): (() => Rule[]) => {
  for (const key in members) {
    const member = members[key as keyof object] as Suspect
    if (!isType(member)) {
      const fault = member?.['~standard']
        ? 'needs schema() around it'
        : `is not a type: ${show(member)}`
      warn(`member ${show(key)} ${fault}`)
    }
  }
  let rules: Rule[] | undefined
  return () =>
    (rules ??= Object.values(members).map((member) =>
      toRule(isType(member) ? member : null, required),
    ))
}
