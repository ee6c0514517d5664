import { wrongType, type Check, type Rule, type Walk } from '../../../checks/tools.js'
import { open, runBelow } from '../plain.js'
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
  const raw = open(value)
  if (raw != null && Object.getPrototypeOf(raw) === Class.prototype) return raw as C
  const isAlike =
    fitsUnread(raw, { has: KEYS }) && fitsUnread(raw, { has: ['get'] }) === (Class.name === 'Map')
  if (!isAlike) walk.fail(wrongType(value, [Class.name]))
}

/** Ensures that each item of a `Set` fits the member. */
export const checkSet = (member: () => Rule): Check => ({
  kind: 'setOf',
  member,
  run(value, walk) {
    let key = 0
    for (const item of openAs(Set, value, walk) ?? []) {
      if (walk.isFull) return
      runBelow(member(), item, { key: key++, follow }, walk)
    }
  },
})

/** Ensures that the keys of a `Map` fit the first member, and its values the second. */
export const checkMap = (members: () => Rule[]): Check => ({
  kind: 'mapOf',
  members,
  run(value, walk) {
    const [keyRule, valueRule] = members()
    for (const [key, item] of openAs(Map, value, walk) ?? []) {
      if (walk.isFull) return
      runBelow(keyRule, key, { key, isKey: true, follow }, walk)
      runBelow(valueRule, item, { key, follow }, walk)
    }
  },
})
