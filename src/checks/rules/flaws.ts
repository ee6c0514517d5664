// What people write in place of a member.
import { isConstructor, isValidator, typesOf } from '../../options.js'
import { show } from '../report/show.js'
import { isObject } from '../walk/objects.js'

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
function isPropOption([key, value]: [string, unknown]): boolean {
  if (key === 'type') return !isValidator(value)
  if (key === 'validator') return typeof value === 'function'
  return (key === 'required' || key === 'default') && !looksLikeMember(value)
}

/** `{ id: Number }` is, to Vue, prop options that accept anything. */
function isFieldMap(member: unknown): boolean {
  if (!isObject(member) || isValidator(member)) return false
  const entries = Object.entries(member)
  if (entries.some(isPropOption)) return false
  return entries.some(
    ([key, value]) => !['type', 'default'].includes(key) && looksLikeMember(value),
  )
}

/**
 * An enum is prop options to Vue too. Options may carry notes, such as `{ label: 'Size' }`, so every
 * entry has to look like one of an enum: `Low: 'l'`, or one of several like `low: 'low'` and `low: 0`.
 */
function isEnum(member: unknown): boolean {
  const entries = isObject(member) && !isValidator(member) ? Object.entries(member) : []
  const isCase = ([key, value]: [string, unknown]): boolean => {
    if (typeof value !== 'string' && typeof value !== 'number') return false
    if (/^[A-Z\d-]/.test(key)) return true
    if (entries.length === 1) return false
    return typeof value === 'number'
      ? !isPropOption([key, value])
      : key.toLowerCase() === value.toLowerCase()
  }
  return entries.length > 0 && entries.every(isCase)
}

function adviceForNonType(notType: unknown): string {
  if (typeof notType === 'function') return '; a validator needs its call, as in string()'
  return typeof notType === 'string' || typeof notType === 'number' ? '; for values, use oneOf' : ''
}

/** The name of the validator that should have been called on `member`, if it needs one. */
export function missingWrapperOf(member: unknown): 'schema' | 'shape' | undefined {
  if (isSchema(member)) return 'schema'
  if (isFieldMap(member)) return 'shape'
}

/** Why something cannot be a member, if so. */
export function flawOf(member: unknown): string | undefined {
  const wrapper = missingWrapperOf(member)
  if (wrapper) return `needs ${wrapper}() around it`
  if (isEnum(member)) return 'looks like an enum; for its values, use oneOf(Object.values(…))'
  if (!isType(member)) return `is not a type: ${show(member)}${adviceForNonType(member)}`
}
