import { holdWarnings, warn } from './warn.js'

/**
 * Runs a definition that may be running too early, and that will run again when it is needed.
 *
 * Its warnings may be false, as for a constant that is still `undefined`, so they are left to that
 * later run. But `() => (list ??= arrayOf({ id: Number }))` keeps its result, and warns only once. A
 * second run shows which warnings will not come again, and those are printed now.
 */
export function runEarly<T>(define: () => T): T {
  const first: string[] = []
  try {
    return holdWarnings(first, define)
  } finally {
    const second = first.length ? warningsOf(define) : []
    for (const text of first) if (!second.includes(text)) warn(text)
  }
}

function warningsOf(define: () => unknown): string[] {
  const warnings: string[] = []
  try {
    holdWarnings(warnings, define)
  } catch {
    // The first run has already passed this error on.
  }
  return warnings
}
