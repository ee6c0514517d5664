// Small helpers that know nothing about validators.

/**
 * Returns the items without duplicates. Browser code never spreads a `Set` or a `Map`, because
 * Babel's loose mode compiles a spread as if its operand were an array.
 */
export const unique = <T>(items: readonly T[]): T[] => Array.from(new Set(items))

/** Returns a function that calls `create` the first time, and then keeps returning its result. */
export function once<T>(create: () => T): () => T {
  let result: T | undefined
  return () => (result ??= create())
}

/** Whether two lists have equal items in the same order. */
export const listsMatch = <T>(
  a: readonly T[],
  b: readonly T[],
  isEqual: (a: T, b: T) => boolean,
): boolean => a.length === b.length && a.every((item, index) => isEqual(item, b[index]))

export const hasOwn = (object: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, key)
