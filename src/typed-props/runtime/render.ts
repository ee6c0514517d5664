// Tracks the current render without importing Vue. Vue renders synchronously, so a render is taken
// to end with the next microtask.
import { isTestRun } from './test-runner.js'

/**
 * After its render, a cached pass stays valid for this many times as long as that render's checks
 * took.
 */
const CACHE_TIME_FACTOR = 20

export interface Render {
  /** The ms that the render's checks have spent on large data. */
  cost: number
  trustedUntil: number
  atEnd: (() => void)[]
}

let current: Render | undefined

export const now = (): number => (typeof performance === 'object' ? performance : Date).now()

function end(render: Render): void {
  current = undefined
  render.trustedUntil = isTestRun() ? -Infinity : now() + CACHE_TIME_FACTOR * render.cost
  for (const task of render.atEnd.splice(0)) task()
}

export function currentRender(): Render {
  if (!current) {
    current = { cost: 0, trustedUntil: Infinity, atEnd: [] }
    void Promise.resolve(current).then(end)
  }
  return current
}

export const isTrusted = (render: Render): boolean =>
  render === current || now() < render.trustedUntil
