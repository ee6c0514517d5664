// Small helpers that know nothing about validators.

/**
 * Returns the items without duplicates. Browser code never spreads a `Set` or a `Map`, because
 * Babel's loose mode compiles a spread as if its operand were an array.
 */
export const unique = <T>(items: readonly T[]): T[] => Array.from(new Set(items))
