// One mistake in a long list of components is a few warnings, and a count of the rest.
import { show, warn } from '../../checks/tools.js'
import { config } from '../../config.js'

const MAX_WARNINGS = 3

function isTestRun(): boolean {
  try {
    return (
      process.env.NODE_ENV === 'test' || 'VITEST' in process.env || 'JEST_WORKER_ID' in process.env
    )
  } catch {
    // A page has no `process`.
    return false
  }
}

/** Gives a function that says whether one more warning of this prop is to be printed. */
export function floodGate(text: string, name: string, file: string): () => boolean {
  let count = 0

  function endRender(): void {
    const rest = count - MAX_WARNINGS
    count = 0
    if (rest <= 0) return
    warn(
      `${text} - ${rest} more ${rest > 1 ? 'warnings' : 'warning'} in prop ${show(name)} of ${file}`,
    )
  }

  return () => {
    if (config.onWarn || isTestRun()) return true
    // Vue renders without a pause, so the next microtask comes after the render.
    if (count === 0) void Promise.resolve().then(endRender)
    return ++count <= MAX_WARNINGS
  }
}
