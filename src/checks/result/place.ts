/** A step into a `Set` or a `Map`, which have no properties to name. */
export interface EntryStep {
  /** The entry's key in a `Map`, or its position in a `Set`. */
  key: unknown
  /** The step leads to the key itself, not to its value. */
  isKey?: boolean
  /** Takes the step in the collection, or in a proxy of it. */
  follow(collection: unknown): unknown
}

export type Step = PropertyKey | EntryStep

/** Where a value is. A place points to the one above it, so keeping one costs the same at any depth. */
export interface Place {
  /** The checked value itself has none, and its `step` means nothing. */
  parent: Place | undefined
  step: Step
  value: unknown
  /** The value as the component sees it, once Vue has been asked. */
  seen: unknown
}

export const placeIn = (parent: Place | undefined, step: Step, value?: unknown): Place => ({
  parent,
  step,
  value,
  seen: undefined,
})

/** The steps down to a place, from `top` or else from the checked value. */
export function pathTo(place: Place, top?: Place): Step[] {
  const steps: Step[] = []
  for (let at = place; at.parent && at !== top; at = at.parent) steps.push(at.step)
  return steps.reverse()
}

/** The place that is below `to` as `place` is below `from`. */
export function movePlace(place: Place, from: Place, to: Place): Place {
  if (place === from || !place.parent) return to
  return placeIn(movePlace(place.parent, from, to), place.step, place.value)
}
