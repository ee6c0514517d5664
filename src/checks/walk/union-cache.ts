// Each member of a union walks the value anew, and with it the unions inside. So that the work does
// not multiply with each level, such a union runs once for each object.
import type { UnionFinding } from '../result/findings.js'
import type { Outcome, Walk } from './walk.js'

/** What came of this union when the walk last met this value. */
export function recall(union: object, value: unknown, walk: Walk): Outcome | undefined {
  const known = walk.outcomes?.get(union)?.get(value)
  if (known && isSettled(walk) && !walk.isSeenDifferently(known.place)) return known
}

export function remember(
  union: object,
  value: unknown,
  finding: UnionFinding | undefined,
  walk: Walk,
): void {
  if (!isSettled(walk)) return
  const outcomes = (walk.outcomes ??= new Map())
  if (!outcomes.has(union)) outcomes.set(union, new Map())
  outcomes.get(union).set(value, { place: walk.place, finding })
}

/** A full walk cuts checks short. And right inside a `lazy`, the verdict depends on the way there. */
const isSettled = (walk: Walk): boolean => !walk.isFull && !walk.visits?.isRunningAt(walk.place)
