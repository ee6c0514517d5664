// Caches the outcomes of nested unions during one walk. Each member of a union checks the value
// again, including the unions inside it. Without this cache, the work would grow exponentially with
// the depth.
import type { UnionFinding } from '../result/findings.js'
import type { UnionOutcome, Walk } from './walk.js'

/** Returns the outcome of this union for this value, if the walk has already computed it. */
export function getCachedOutcome(
  union: object,
  value: unknown,
  walk: Walk,
): UnionOutcome | undefined {
  const known = walk.outcomes?.get(union)?.get(value)
  if (known && isCacheable(walk) && !walk.isSeenDifferently(known.place)) return known
}

export function cacheOutcome(
  union: object,
  value: unknown,
  finding: UnionFinding | undefined,
  walk: Walk,
): void {
  if (!isCacheable(walk)) return
  const outcomes = (walk.outcomes ??= new Map())
  if (!outcomes.has(union)) outcomes.set(union, new Map())
  outcomes.get(union).set(value, { place: walk.place, finding })
}

/**
 * Whether an outcome is valid elsewhere too. It is not if the walk has too many problems and skips
 * checks. Nor is it directly inside a `lazy`, where the result depends on which members are already
 * running.
 */
const isCacheable = (walk: Walk): boolean =>
  !walk.hasTooManyProblems && !walk.visits?.isRunningAt(walk.place)
