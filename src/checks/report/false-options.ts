// Recognizes objects that Vue would read as prop options, although their author meant something else. Such
// options accept anything, so finding them only serves a warning, and production leaves this out.
import { isClass, isValidator, typesOf } from '../../options.js'
import type { Mistake } from '../result/position.js'
import { isObject } from '../walk/objects.js'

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
export function isEnum(member: unknown): member is Record<string, unknown> {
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

export function mistakeInOptions(member: unknown): Mistake | undefined {
  if (isFieldMap(member)) return 'shape'
  if (isEnum(member)) return 'enum'
}
