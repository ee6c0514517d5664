// Looks a value up in the list of a `oneOf`. A long list gets a set. The user may change the list
// between two calls, so each walk first compares it with what the set was made from.
import { toRaw } from '../../vue-flags.js'
import type { Walk } from './walk.js'

/** Up to this length, a search is as quick as a set. */
export const SHORT_LIST = 16

type List = readonly unknown[]

const indexes = /* @__PURE__ */ new WeakMap<List, { items: List; set: Set<unknown> }>()

export function isListed(values: List, value: unknown, walk: Walk): boolean {
  if (values.length <= SHORT_LIST) {
    if (values.includes(value)) return true
    return typeof value === 'object' && values.some((item) => toRaw(item) === toRaw(value))
  }
  walk.sets ??= new Map()
  let set = walk.sets.get(values)
  if (!set) walk.sets.set(values, (set = setOf(values)))
  return set.has(toRaw(value))
}

function setOf(values: List): Set<unknown> {
  const known = indexes.get(values)
  if (known && match(known.items, values, Object.is)) return known.set
  const items = Array.from(values)
  const set = new Set(items.map(toRaw))
  indexes.set(values, { items, set })
  return set
}

/** Whether two lists have equal items, in the same order. */
export const match = <T>(
  a: readonly T[],
  b: readonly T[],
  isEqual: (a: T, b: T) => boolean,
): boolean => a.length === b.length && a.every((item, index) => isEqual(item, b[index]))
