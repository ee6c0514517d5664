import { tagOf } from '../report/show.js'

export const hasOwn = (object: object, key: string): boolean =>
  Object.prototype.hasOwnProperty.call(object, key)

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A `Map`, a `Date`, a promise and so on. Plain objects and the user's classes are none. */
export function isBuiltIn(object: object): boolean {
  if (object.constructor === Object && !(Symbol.toStringTag in object)) return false
  const tag = tagOf(object)
  // The tag of a built-in names a global, except for the likes of "Array Iterator" and "Generator".
  return tag !== 'Object' && (tag in globalThis || /\W|Generator/.test(tag))
}
