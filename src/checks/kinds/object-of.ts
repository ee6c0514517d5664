import { hasOwn } from '../../utils.js'
import { wrongType } from '../result/problem.js'
import { declareMember } from '../rules/member.js'
import type { ItemsCheck } from '../walk/check.js'
import { isBuiltIn, isObject } from '../walk/objects.js'
import { runPart } from '../walk/run.js'
import type { Walk } from '../walk/walk.js'

export const checkObjectOf = (member: unknown): ItemsCheck => ({
  kind: 'objectOf',
  member: declareMember({ callee: 'objectOf' }, member),
  run: runObjectOf,
})

function runObjectOf(this: ItemsCheck, value: unknown, walk: Walk): void {
  const object = walk.unwrap(value)
  if (!isObject(object) || isBuiltIn(object)) return walk.fail(wrongType(value, ['Object']))
  for (const key in object) {
    if (walk.shouldStop()) return
    if (!hasOwn(object, key)) continue
    runPart(this.member(), object, key, walk).isDeclared = false
  }
}
