import { isMarkedRaw, toRaw } from '../vue-flags.js'

/** The state of one deep copy. */
interface CopyState {
  /** Maps each object that has been visited to its copy, so that cycles are preserved. */
  copies: Map<unknown, unknown>
  /**
   * The objects that a `oneOf` lists. They are compared by identity, so they must not be copied.
   */
  listed?: Set<unknown>
}

/**
 * Returns `Object`, `Array`, `Date` and so on for a built-in of any realm, and `undefined` for an
 * instance of a user's class.
 */
function builtInName(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return
  try {
    const name: string = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'
    if (Object.prototype.toString.call(value) === `[object ${name}]`) return name
  } catch {
    // A proxy that throws on a read is not plain data.
  }
}

/** Copies plain data at every depth. Other values, and those that cannot be read, are shared. */
function copy(value: unknown, copying: CopyState): unknown {
  const { copies, listed } = copying
  try {
    const isShared = isMarkedRaw(value) || listed?.has(toRaw(value))
    if (!isShared && !copies.has(value)) addCopy(value, copying)
  } catch {
    // A getter threw. Creating a default must not throw, so the part that was not copied is shared.
  }
  return copies.get(value) ?? value
}

function addCopy(value: unknown, copying: CopyState): void {
  const { copies } = copying
  const name = builtInName(value)
  if (name === 'Date') {
    copies.set(value, new Date(value as Date))
  } else if (name === 'Map') {
    const map = new Map()
    copies.set(value, map)
    for (const [key, item] of value as typeof map) map.set(copy(key, copying), copy(item, copying))
  } else if (name === 'Set') {
    const set = new Set()
    copies.set(value, set)
    for (const item of value as typeof set) set.add(copy(item, copying))
  } else if (name === 'Array' || name === 'Object') {
    const parts = Array.isArray(value) ? value.slice() : shallowCopy(Object(value))
    copies.set(value, parts)
    for (const key in parts) parts[key] = copy(parts[key], copying)
  }
}

/**
 * Copies the own enumerable properties of an object, and keeps its prototype. The properties go onto
 * an object without a prototype first, so that a key named `__proto__` is copied like any other.
 */
const shallowCopy = (object: object): ReturnType<ObjectConstructor> =>
  Object.setPrototypeOf(Object.assign(Object.create(null), object), Object.getPrototypeOf(object))

export const toFactory =
  (value: unknown, listed?: Set<unknown>): (() => unknown) =>
  () =>
    copy(value, { copies: new Map(), listed })

/**
 * Returns the `default` option for a value. Components must not share an array or a plain object,
 * so for those it is a factory of copies.
 */
export function toDefault(value: unknown, listed?: Set<unknown>): unknown {
  const name = builtInName(value)
  return name === 'Array' || name === 'Object' ? toFactory(value, listed) : value
}
