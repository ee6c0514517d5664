import { wrongType, type Place, type Rule, type Walk } from '../../../checks/tools.js'
import type { CountingWalk, PartsCheck } from '../pass-cache.js'
import { toRawObject, runChild } from '../plain.js'
import { fitsUnread } from './instance.js'

const KEYS = ['forEach', 'has', 'size']

/** A plain walk never takes a step again through a proxy. */
const follow = (): void => {}

/** The collection to read, if it is the built-in itself. A subclass or a lookalike has code of its own. */
function openAs<C>(
  Class: { prototype: C; name: string },
  value: unknown,
  walk: Walk,
): C | undefined {
  const raw = toRawObject(value)
  if (raw != null && Object.getPrototypeOf(raw) === Class.prototype) return raw as C
  const isAlike =
    fitsUnread(raw, { has: KEYS }) && fitsUnread(raw, { has: ['get'] }) === (Class.name === 'Map')
  if (!isAlike) walk.fail(wrongType(value, [Class.name]))
}

const keyAt = ({ step }: Place): unknown => Object(step).key

/** Ensures that each item of a `Set` fits the member. */
export const checkSet = (member: () => Rule): PartsCheck => ({
  kind: 'setOf',
  member,
  run(value: unknown, walk: CountingWalk, only?: Place[]) {
    const set = openAs(Set, value, walk)
    if (!set) return
    const places = only?.filter((place) => set.has(place.value))
    if (places) return places.forEach((place) => runChild(member(), place.value, place.step, walk))
    walk.count(set.size)
    let key = 0
    for (const item of set) {
      if (walk.isFull) return
      runChild(member(), item, { key: key++, follow }, walk)
    }
  },
})

/** Ensures that the keys of a `Map` fit the first member, and its values the second. */
export const checkMap = (members: () => Rule[]): PartsCheck => ({
  kind: 'mapOf',
  members,
  run(value: unknown, walk: CountingWalk, only?: Place[]) {
    const map = openAs(Map, value, walk)
    if (!map) return
    const [keyRule, valueRule] = members()
    walk.count(map.size)
    for (const key of only ? new Set(only.map(keyAt).filter((key) => map.has(key))) : map.keys()) {
      if (walk.isFull) return
      runChild(keyRule, key, { key, isKey: true, follow }, walk)
      runChild(valueRule, map.get(key), { key, follow }, walk)
    }
  },
})
