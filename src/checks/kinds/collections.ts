import { placeIn, type EntryStep } from '../result/place.js'
import { wrongType } from '../result/problem.js'
import { declareMember } from '../rules/member.js'
import type { ItemsCheck, MapCheck, Rule } from '../walk/check.js'
import { fitsAsPrimitive, runHere } from '../walk/run.js'
import type { Walk } from '../walk/walk.js'

export const checkSetOf = (member: unknown): ItemsCheck => ({
  kind: 'setOf',
  member: declareMember({ callee: 'setOf' }, member),
  run: runSetOf,
})

function runSetOf(this: ItemsCheck, value: unknown, walk: Walk): void {
  const set = walk.unwrap(value)
  if (!(set instanceof Set)) return walk.fail(wrongType(value, ['Set']))
  const itemAt = indexer<unknown>()
  for (const [index, item] of Array.from(set).entries()) {
    if (walk.shouldStop()) return
    runEntry(this.member(), item, { key: index, follow: (seen) => itemAt(seen, index) }, walk)
  }
}

export function checkMapOf(key: unknown, value: unknown): MapCheck {
  const keyRule = declareMember({ callee: 'mapOf', key: 'key', argument: 'first' }, key)
  const valueRule = declareMember({ callee: 'mapOf', key: 'value', argument: 'second' }, value)
  return { kind: 'mapOf', members: () => [keyRule(), valueRule()], run: runMapOf }
}

function runMapOf(this: MapCheck, value: unknown, walk: Walk): void {
  const map = walk.unwrap(value)
  if (!(map instanceof Map)) return walk.fail(wrongType(value, ['Map']))
  const [keyRule, valueRule] = this.members()
  const entryAt = indexer<[unknown, unknown]>()
  for (const [index, [key, item]] of Array.from(map).entries()) {
    if (walk.shouldStop()) return
    runEntry(keyRule, key, { key, isKey: true, follow: (seen) => entryAt(seen, index)[0] }, walk)
    runEntry(valueRule, item, { key, follow: (seen) => entryAt(seen, index)[1] }, walk)
  }
}

/**
 * Returns a function that finds a collection's entry by position. It iterates once, on first use.
 */
function indexer<Entry>(): (collection: unknown, index: number) => Entry {
  let entries: Entry[] | undefined
  return (collection, index) => (entries ??= Array.from(collection as Iterable<Entry>))[index]
}

function runEntry(rule: Rule, value: unknown, step: EntryStep, walk: Walk): void {
  if (fitsAsPrimitive(rule, value)) return
  const parent = walk.place
  walk.place = placeIn(parent, step, value)
  runHere(rule, walk)
  walk.place = parent
}
