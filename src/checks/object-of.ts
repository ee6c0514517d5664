import type { ItemsCheck } from './check.js'
import { declareMember } from './member.js'
import { hasOwn, isBuiltIn, isObject } from './record.js'
import { wrongType } from './report/problem.js'
import { runPart } from './run.js'
import type { Walk } from './walk.js'

export const checkObjectOf = (member: unknown): ItemsCheck => ({
  kind: 'objectOf',
  member: declareMember('objectOf', member),
  run: runObjectOf,
})

function runObjectOf(this: ItemsCheck, value: unknown, walk: Walk): void {
  const object = walk.open(value)
  if (!isObject(object) || isBuiltIn(object)) return walk.fail(wrongType(value, ['Object']))
  for (const key in object) {
    if (walk.isFull) return
    if (hasOwn(object, key)) runPart(this.member(), object, key, walk)
  }
}
