// Each member of a union walks the value anew, and with it the unions inside. So that the work does
// not multiply with each level, such a union runs once for each object.
import type { UnionFinding } from '../result/findings.js'
import type { UnionOutcome, Walk } from './walk.js'

/** What came of this union when the walk last met this value. */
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

/** A full walk cuts checks short. And right inside a `lazy`, the verdict depends on the way there. */
const isCacheable = (walk: Walk): boolean => !walk.isFull && !walk.visits?.isRunningAt(walk.place)
