// Looks up a value in the list of a `oneOf`. A long list is cached as a `Set`. The user may change
// the list at any time, so each walk first checks that the cached set is still correct.
import { listsMatch } from '../../utils.js'
import { toRaw } from '../../vue-flags.js'
import type { Walk } from './walk.js'

/** Up to this length, searching an array is as fast as using a `Set`. */
export const SHORT_LIST = 16

type ValueList = readonly unknown[]

const indexes = /* @__PURE__ */ new WeakMap<ValueList, { items: ValueList; set: Set<unknown> }>()

export function isListed(values: ValueList, value: unknown, walk: Walk): boolean {
  if (values.length <= SHORT_LIST) {
    if (values.includes(value)) return true
    return typeof value === 'object' && values.some((item) => toRaw(item) === toRaw(value))
  }
  walk.sets ??= new Map()
  let set = walk.sets.get(values)
  if (!set) walk.sets.set(values, (set = toCachedSet(values)))
  return set.has(toRaw(value))
}

function toCachedSet(values: ValueList): Set<unknown> {
  const known = indexes.get(values)
  if (known && listsMatch(known.items, values, Object.is)) return known.set
  const items = Array.from(values)
  const set = new Set(items.map(toRaw))
  indexes.set(values, { items, set })
  return set
}
