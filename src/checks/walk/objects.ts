import { getGlobalObject } from '../../global-object.js'

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/**
 * Returns `String`, `Array`, `Date` and so on, as Vue's `toRawType` does. A proxy that throws on every read
 * is an `Object`.
 */
export function rawTypeOf(value: unknown): string {
  try {
    return Object.prototype.toString.call(value).slice('[object '.length, -1)
  } catch {
    return 'Object'
  }
}

/** Returns the descriptor of a key, from the object itself or from its prototypes. */
export function descriptorOf(
  object: object | null,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  if (!object) return
  return (
    Object.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Object.getPrototypeOf(object), key)
  )
}

/** The raw types of the common built-in objects, which are known even where there is no `globalThis`. */
const STANDARD_TYPE =
  /^(Date|Error|RegExp|Promise|(Weak)?(Map|Set)|WeakRef|ArrayBuffer|DataView|String|Number|Boolean|Symbol)$|^Intl\.|Iterator|Generator$/

/**
 * Whether an object is a built-in such as a `Map`, a `Date` or a promise. Plain objects and
 * instances of user classes are not.
 */
export function isBuiltIn(object: object): boolean {
  if (object.constructor === Object && !(Symbol.toStringTag in object)) return false
  // A user's class declares `Symbol.toStringTag` as a getter or a field. Among built-ins, only
  // typed arrays do.
  const declared = descriptorOf(object, Symbol.toStringTag)
  if (declared?.get || declared?.writable) return ArrayBuffer.isView(object)
  // The raw type of any other built-in starts with the name of a global, as "WebAssembly.Table" does.
  const type = rawTypeOf(object)
  return type !== 'Object' && (STANDARD_TYPE.test(type) || type.split('.')[0] in getGlobalObject())
}
