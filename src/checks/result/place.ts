/** A step into a `Set` or a `Map`, whose entries have no property name. */
export interface EntryStep {
  /** The entry's key in a `Map`, or its position in a `Set`. */
  key: unknown
  /** True if the step leads to the entry's key, and not to its value. */
  isKey?: boolean
  /** Reads the entry from the collection, or from a proxy of it. */
  follow(collection: unknown): unknown
}

/** A step in the path of a schema's issue, whose key is no property name. Only a warning reads it. */
export interface IssueStep extends EntryStep {
  isFromSchema: true
}

export type Step = PropertyKey | EntryStep | IssueStep

/**
 * The location of a value inside the checked data. Places form a linked list towards the root, so
 * storing one costs the same at any depth.
 */
export interface Place {
  /** The root has no parent, and its `step` is unused. */
  parent: Place | undefined
  step: Step
  value: unknown
  /** Caches the value as the component sees it through Vue's proxies. */
  seen: unknown
  /**
   * Whether the definition names this step, as it does a field of a shape or a place of a tuple. If this
   * is not set, a string counts as declared, and any other step as a position that the data has chosen.
   */
  isDeclared?: boolean
}

export const placeIn = (parent: Place | undefined, step: Step, value?: unknown): Place => ({
  parent,
  step,
  value,
  seen: undefined,
})

export const rootPlace = (value: unknown): Place => placeIn(undefined, '', value)

/** Returns the steps that lead to a place, starting at `top` or else at the root. */
export function pathTo(place: Place, top?: Place): Step[] {
  const steps: Step[] = []
  for (let at = place; at.parent && at !== top; at = at.parent) steps.push(at.step)
  return steps.reverse()
}

/** Returns the place that has the same path below `to` as `place` has below `from`. */
export function movePlace(place: Place, from: Place, to: Place): Place {
  if (place === from || !place.parent) return to
  return { ...place, parent: movePlace(place.parent, from, to), seen: undefined }
}
