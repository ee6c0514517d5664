import { isMarkedRaw } from '../vue-marks.js'

/** Each original that has been met, and its copy, so that a cycle is copied as a cycle. */
type Copies = Map<unknown, unknown>

/** `Object`, `Array`, `Date` and so on, in any realm. Nothing for an instance of a user's class. */
function builtInName(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return
  try {
    const name: string = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'
    if (Object.prototype.toString.call(value) === `[object ${name}]`) return name
  } catch {
    // A proxy that refuses to be read is no plain data.
  }
}

/** Copies plain data at every depth. Anything else, and what cannot be read, is shared. */
function copy(value: unknown, copies: Copies): unknown {
  try {
    if (!copies.has(value) && !isMarkedRaw(value)) addCopy(value, copies)
  } catch {
    // A getter threw. A default must not.
  }
  return copies.get(value) ?? value
}

function addCopy(value: unknown, copies: Copies): void {
  const name = builtInName(value)
  if (name === 'Date') {
    copies.set(value, new Date(value as Date))
  } else if (name === 'Map') {
    const map = new Map()
    copies.set(value, map)
    for (const [key, item] of value as typeof map) map.set(copy(key, copies), copy(item, copies))
  } else if (name === 'Set') {
    const set = new Set()
    copies.set(value, set)
    for (const item of value as typeof set) set.add(copy(item, copies))
  } else if (name === 'Array' || name === 'Object') {
    // A spread makes a `__proto__` key an own property, so assigning to it below is harmless.
    const parts = Array.isArray(value)
      ? value.slice()
      : { __proto__: Object.getPrototypeOf(value), ...Object(value) }
    copies.set(value, parts)
    for (const key in parts) parts[key] = copy(parts[key], copies)
  }
}

export const toFactory =
  (value: unknown): (() => unknown) =>
  () =>
    copy(value, new Map())

/** Components must not share an array or a plain object, so Vue gets a factory of copies. */
export function toDefault(value: unknown): unknown {
  const name = builtInName(value)
  return name === 'Array' || name === 'Object' ? toFactory(value) : value
}
