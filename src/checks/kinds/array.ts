import { assertArgument } from '../rules/assertions.js'
import { wrongType } from '../result/problem.js'
import { declareMember, declareMembers } from '../rules/member.js'
import type { ItemsCheck, TupleCheck } from '../walk/check.js'
import { fitsAsPrimitive, runPart } from '../walk/run.js'
import type { Walk } from '../walk/walk.js'

export const checkArrayOf = (member: unknown): ItemsCheck => ({
  kind: 'arrayOf',
  member: declareMember({ callee: 'arrayOf' }, member),
  run: runArrayOf,
})

function runArrayOf(this: ItemsCheck, value: unknown, walk: Walk): void {
  const list = walk.unwrap(value)
  if (!Array.isArray(list)) return walk.fail(wrongType(value, ['Array']))
  const rule = this.member()
  for (let index = 0; index < list.length && !walk.shouldStop(); index++) {
    if (!fitsAsPrimitive(rule, list[index])) runPart(rule, list, index, walk)
  }
}

export function checkTuple(members: readonly unknown[]): TupleCheck {
  assertArgument(Array.isArray(members), 'tuple', 'an array')
  const getRules = declareMembers(members, 'tuple')
  return { kind: 'tuple', members: getRules, run: runTuple }
}

function runTuple(this: TupleCheck, value: unknown, walk: Walk): void {
  const list = walk.unwrap(value)
  if (!Array.isArray(list)) return walk.fail(wrongType(value, ['Array']))
  const rules = this.members()
  if (list.length !== rules.length) {
    return walk.fail({ kind: 'wrongLength', length: list.length, expected: rules.length })
  }
  for (let index = 0; index < rules.length && !walk.shouldStop(); index++) {
    runPart(rules[index], list, index, walk).isDeclared = true
  }
}
