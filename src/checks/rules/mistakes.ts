// Recognizes common mistakes in a member, such as a map of fields without `shape()`.
import { isConstructor, isValidator, typesOf } from '../../options.js'
import type { Mistake } from '../result/position.js'
import { isObject } from '../walk/objects.js'

const isSchema = (member: unknown): boolean => !!member && '~standard' in Object(member)

/**
 * Whether a value looks like a class. A function with a lower-case name is more likely a callback,
 * such as Vue 1's `coerce` option.
 */
export const isClass = (type: unknown): boolean =>
  isConstructor(type) && /^(bound )*[A-Z]/.test(type.name)

/** `new` works with `min.bind(null, 0)` as it does with a bound class, so only the name tells them apart. */
const isBoundCallback = (type: unknown): boolean =>
  typeof type === 'function' && !type.prototype && /^bound /.test(type.name) && !isClass(type)

function isType(member: unknown): boolean {
  // What was passed to `instanceOf` is meant as a class, whatever its name.
  const isValid = (type: unknown): boolean =>
    isConstructor(type) && (isValidator(member) || !isBoundCallback(type))
  if (typeof member !== 'object') return isValid(member)
  return typesOf(member).every(
    (type) => !type || type === true || isValid(type) || isValidator(type),
  )
}

const looksLikeMember = (value: unknown): boolean =>
  isValidator(value) || typesOf(value).some((type) => isValidator(type) || isClass(type))

/** Whether Vue could read this entry as one of its prop options. */
function isPropOption([key, value]: [string, unknown]): boolean {
  if (key === 'type') return !isValidator(value)
  if (key === 'validator') return typeof value === 'function'
  return (key === 'required' || key === 'default') && !looksLikeMember(value)
}

/**
 * Whether a member is a map of fields such as `{ id: Number }`. Vue would read that as prop options
 * that accept anything.
 */
function isFieldMap(member: unknown): boolean {
  if (!isObject(member) || isValidator(member)) return false
  const entries = Object.entries(member)
  if (entries.some(isPropOption)) return false
  return entries.some(
    ([key, value]) => !['type', 'default'].includes(key) && looksLikeMember(value),
  )
}

/**
 * Whether a member is an enum object, which Vue would also read as prop options. Real options may
 * have extra keys, as in `{ label: 'Size' }`. So every entry has to look like an enum's: either it
 * has a capitalized key, or it is one of several such as `low: 'low'` or `low: 0`.
 */
export function isEnum(member: unknown): boolean {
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

/** Returns the reason why a value cannot be a member, or `undefined` if it can. */
export function mistakeIn(member: unknown): Mistake | undefined {
  if (isSchema(member)) return 'schema'
  if (isFieldMap(member)) return 'shape'
  if (isEnum(member)) return 'enum'
  if (!isType(member)) return 'notType'
}
