/** `Object`, `Array`, `Date` and so on, in any realm. `false` for an instance of a user's class. */
const builtInName = (value: unknown): unknown => {
  try {
    const name = Object.getPrototypeOf(value ?? 0)?.constructor?.name ?? 'Object'
    return {}.toString.call(value) === `[object ${name}]` && name
  } catch {
    // A proxy that refuses to be read is no plain data.
  }
}

/** Copies plain data at every depth. Anything else, and what cannot be read, is shared. */
const copy = (value: unknown, copies: Map<unknown, unknown>): unknown => {
  try {
    // `__v_skip` is the mark of Vue's `markRaw`.
    const name =
      !copies.has(value) &&
      !(value as { __v_skip?: boolean } | null)?.__v_skip &&
      builtInName(value)
    if (name === 'Date') return new Date(value as Date)
    if (name === 'Map') {
      const result = new Map()
      copies.set(value, result)
      for (const [key, item] of value as Map<unknown, unknown>)
        result.set(copy(key, copies), copy(item, copies))
    }
    if (name === 'Set') {
      const result = new Set()
      copies.set(value, result)
      for (const item of value as Set<unknown>) result.add(copy(item, copies))
    }
    if (name === 'Array' || name === 'Object') {
      // A spread makes a `__proto__` key an own property, so assigning to it below is harmless.
      const result: Record<PropertyKey, unknown> =
        name === 'Array'
          ? ((value as unknown[]).slice() as never)
          : { __proto__: Object.getPrototypeOf(value), ...(value as object) }
      copies.set(value, result)
      for (const key in result) result[key] = copy(result[key], copies)
    }
  } catch {
    // A getter threw. A default must not, so the value is shared.
  }
  return copies.get(value) ?? value
}

/** Components must not share an array or a plain object, so Vue gets a factory of copies. */
export const toDefault = (value: unknown): unknown => {
  const name = builtInName(value)
  return name === 'Array' || name === 'Object' ? () => copy(value, new Map()) : value
}
