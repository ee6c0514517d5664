/** `Object`, `Array`, `Date` and so on, in any realm. `false` for an instance of a user's class. */
function builtInName(value: unknown): string | false {
  const name = Object.getPrototypeOf(value ?? 0)?.constructor?.name ?? 'Object'
  return {}.toString.call(value) === `[object ${name}]` && name
}

/** Copies plain data at every depth. Anything else, and what cannot be read, is shared. */
function copy(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (copies.has(value)) return copies.get(value)
  try {
    // `__v_skip` is the mark of Vue's `markRaw`.
    const name = !(value as { __v_skip?: boolean } | null)?.__v_skip && builtInName(value)
    if (name === 'Date') return new Date(+(value as Date))
    if (name === 'Map' || name === 'Set') {
      const result = name === 'Map' ? new Map() : new Set()
      copies.set(value, result)
      ;(value as Map<unknown, unknown>).forEach((item, key) =>
        'add' in result
          ? result.add(copy(item, copies))
          : result.set(copy(key, copies), copy(item, copies)),
      )
      return result
    }
    if (name === 'Array' || name === 'Object') {
      // A spread makes a `__proto__` key an own property, so assigning to it below is harmless.
      const result: Record<PropertyKey, unknown> =
        name === 'Array'
          ? ((value as unknown[]).slice() as never)
          : { __proto__: Object.getPrototypeOf(value), ...(value as object) }
      copies.set(value, result)
      for (const key of Reflect.ownKeys(result)) result[key] = copy(result[key], copies)
      return result
    }
  } catch {
    // A getter threw. A default must not, so the value is shared.
  }
  return value
}

/** Components must not share an array or a plain object, so Vue gets a factory of copies. */
export function toDefault(value: unknown): unknown {
  const name = typeof value === 'object' && builtInName(value)
  return name === 'Array' || name === 'Object' ? () => copy(value, new Map()) : value
}
