import { wrongType, type Place, type Rule, type Walk } from '../../../checks/tools.js'
import type { CountingWalk, PartsCheck } from '../result-cache.js'
import { toRawObject, runChild } from '../plain.js'
import { fitsUnread } from './instance.js'

const KEYS = ['forEach', 'has', 'size']

/**
 * A path step into a `Set` or a `Map` needs a `follow` function, which reads the entry through Vue's
 * proxies. Typed props never read through proxies, so this one is never called.
 */
const follow = (): void => {}

/**
 * Returns the collection if it is exactly the built-in class. A subclass or a look-alike passes
 * without being read, since reading it would run the app's code. Anything else fails.
 */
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

/** Creates a check that each item of a `Set` matches the member. */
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
      if (walk.shouldStop()) return
      runChild(member(), item, { key: key++, follow }, walk)
    }
  },
})

/** Creates a check that the keys of a `Map` match the first member, and its values the second. */
export const checkMap = (members: () => Rule[]): PartsCheck => ({
  kind: 'mapOf',
  members,
  run(value: unknown, walk: CountingWalk, only?: Place[]) {
    const map = openAs(Map, value, walk)
    if (!map) return
    const [keyRule, valueRule] = members()
    walk.count(map.size)
    for (const key of only ? new Set(only.map(keyAt).filter((key) => map.has(key))) : map.keys()) {
      if (walk.shouldStop()) return
      runChild(keyRule, key, { key, isKey: true, follow }, walk)
      runChild(valueRule, map.get(key), { key, follow }, walk)
    }
  },
})
