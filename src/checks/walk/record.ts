import { tagOf } from '../report/show.js'

export const hasOwn = (object: object, key: string): boolean =>
  Object.prototype.hasOwnProperty.call(object, key)

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** How an object has a key, as its own or from a prototype. */
export function descriptorOf(
  object: object | null,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  if (!object) return
  return (
    Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key)
  )
}

/** A `Map`, a `Date`, a promise and so on. Plain objects and the user's classes are none. */
export function isBuiltIn(object: object): boolean {
  if (object.constructor === Object && !(Symbol.toStringTag in object)) return false
  // A class declares its tag as a getter or a field. Of the built-ins, only typed arrays do.
  const declared = descriptorOf(object, Symbol.toStringTag)
  if (declared?.get || declared?.writable) return ArrayBuffer.isView(object)
  // The tag of a built-in starts with a global, as "Intl.Locale" does, or is that of an iterator.
  const tag = tagOf(object)
  return tag !== 'Object' && (tag.split('.')[0] in globalThis || /Iterator|Generator$/.test(tag))
}
