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
 * Whether an outcome holds for the same value elsewhere too. It does not once the walk has passed its limit of
 * problems, because checks are then skipped. Nor does it directly inside a `lazy`: a member that is already
 * running on this value is refused there, but may pass elsewhere.
 */
const isCacheable = (walk: Walk): boolean =>
  !walk.hasTooManyProblems && !walk.visits?.isRunningAt(walk.place)
