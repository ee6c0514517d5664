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
  if (known && !isDirectlyInLazy(walk) && !walk.isSeenDifferently(known.place)) return known
}

export function cacheOutcome(
  union: object,
  value: unknown,
  finding: UnionFinding | undefined,
  walk: Walk,
): void {
  // Past the limit, checks are skipped, so a member may have passed only for that reason.
  if (walk.isPastLimit || isDirectlyInLazy(walk)) return
  const outcomes = (walk.outcomes ??= new Map())
  if (!outcomes.has(union)) outcomes.set(union, new Map())
  outcomes.get(union).set(value, { place: walk.place, finding })
}

/**
 * An outcome directly inside a `lazy` does not hold for the same value elsewhere: a member that is already
 * running on this value is refused there, but may pass elsewhere.
 */
const isDirectlyInLazy = (walk: Walk): boolean => !!walk.visits?.isRunningAt(walk.place)
