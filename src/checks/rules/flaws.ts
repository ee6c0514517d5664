// What people write in place of a member.
import { isConstructor, isValidator, typesOf } from '../../options.js'
import { show } from '../report/show.js'
import { isObject } from '../walk/record.js'

const isSchema = (member: unknown): boolean => !!member && '~standard' in Object(member)

function isType(member: unknown): boolean {
  if (typeof member !== 'object') return isConstructor(member)
  return typesOf(member).every(
    (type) => !type || type === true || isConstructor(type) || isValidator(type),
  )
}

/** A lower-case function is more likely a callback, such as the `coerce` option of Vue 1. */
const isClass = (type: unknown): boolean => isConstructor(type) && /^[A-Z]/.test(type.name)

const looksLikeMember = (value: unknown): boolean =>
  isValidator(value) || typesOf(value).some((type) => isValidator(type) || isClass(type))

/** Whether Vue could read this entry as one of its prop options. */
function isOption([key, value]: [string, unknown]): boolean {
  if (key === 'type') return !isValidator(value)
  if (key === 'validator') return typeof value === 'function'
  return (key === 'required' || key === 'default') && !looksLikeMember(value)
}

/** `{ id: Number }` is, to Vue, prop options that accept anything. */
function isFieldMap(member: unknown): boolean {
  if (!isObject(member) || isValidator(member)) return false
  const entries = Object.entries(member)
  if (entries.some(isOption)) return false
  return entries.some(
    ([key, value]) => !['type', 'default'].includes(key) && looksLikeMember(value),
  )
}

function adviceFor(notType: unknown): string {
  if (typeof notType === 'function') return '; a validator needs its call, as in string()'
  return typeof notType === 'string' || typeof notType === 'number' ? '; for values, use oneOf' : ''
}

/** Why something cannot be a member, if so. */
export function flawOf(member: unknown): string | undefined {
  if (isSchema(member)) return 'needs schema() around it'
  if (isFieldMap(member)) return 'needs shape() around it'
  if (!isType(member)) return `is not a type: ${show(member)}${adviceFor(member)}`
}
