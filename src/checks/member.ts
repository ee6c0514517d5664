import { toOptions } from '../prop/options.js'
import { toRule, type Rule } from './rule.js'
import { warn } from './warn.js'
import { show } from './wording.js'

const isSchema = (member: unknown): boolean => !!(member as Record<string, unknown>)?.['~standard']

/** `instanceof` throws on an arrow function, such as a `string` that lacks its `()`. */
function isConstructor(type: unknown): boolean {
  try {
    return (
      typeof type === 'function' && (!!type.prototype || typeof ({} instanceof type) === 'boolean')
    )
  } catch {
    return false
  }
}

function isType(member: unknown): boolean {
  if (member === null) return true
  if (Array.isArray(member)) return member.every((type) => type === null || isConstructor(type))
  if (isSchema(member)) return false
  if (typeof member !== 'object') return isConstructor(member)
  const { type } = toOptions(member)
  return !type || type === true || (Array.isArray(type) ? isType(type) : isConstructor(type))
}

/** What to tell the user about a member that is no type. */
export function complaint(member: unknown, key: PropertyKey): string | undefined {
  if (isType(member)) return
  const fault = isSchema(member) ? 'needs schema() around it' : `is not a type: ${show(member)}`
  return `member ${show(key)} ${fault}. It accepts anything`
}

/** Warns while the definition is being declared, when the stack still points at it. */
export function vet(name: string, members: object): void {
  for (const key in members) {
    const text = complaint(members[key as keyof object], key)
    if (text) warn(`${name} - ${text}`)
  }
}

export const ruleOf = (member: unknown): Rule => toRule(isType(member) ? member : null)
