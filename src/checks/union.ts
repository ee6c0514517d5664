import type { UnionCheck } from './check.js'
import { explainUnion } from './explain-union.js'
import { declareMembers } from './member.js'
import type { Problem } from './report/problem.js'
import { runRule } from './run.js'
import type { Walk } from './walk.js'

export const checkOneOfType = (members: readonly unknown[], type?: unknown): UnionCheck => ({
  kind: 'union',
  // A union that got as far as its members has no use for "optional": `null` must fit one of them.
  members: declareMembers(members, true),
  type,
  run: runUnion,
})

export const checkNull = (): UnionCheck => checkOneOfType([[null]])

export const checkSymbol = (): UnionCheck => checkOneOfType([Symbol])

function runUnion(this: UnionCheck, value: unknown, walk: Walk): void {
  const members = this.members()
  const known = walk.problems.length
  const failures: Problem[][] = []
  for (let index = 0; index < members.length; index++) {
    runRule(members[index], value, walk)
    if (walk.problems.length === known) return
    failures.push(walk.problems.splice(known))
  }
  explainUnion(failures, value, walk)
}
