import type { UnionCheck } from './check.js'
import { explainUnion } from './explain-union.js'
import { declareMembers } from './member.js'
import type { Problem } from './report/problem.js'
import { runRule } from './run.js'
import type { Failure } from './tags.js'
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
  const knownLate = walk.lateProblems.length
  const failures: Failure[] = []
  /** The late problems of a member that has passed for now. They count if no other member fits. */
  let late: Promise<Problem[]>[] | undefined
  for (let index = 0; index < members.length; index++) {
    const rule = members[index]
    runRule(rule, value, walk)
    const isPending = walk.lateProblems.length > knownLate
    const ownLate = isPending ? walk.lateProblems.splice(knownLate) : undefined
    if (walk.problems.length > known) {
      failures.push({ rule, problems: walk.problems.splice(known) })
    } else {
      // It fits. Or it is the second that might, and then neither can be blamed later.
      if (!isPending || late) return
      late = ownLate
    }
  }
  if (late) walk.lateProblems.push(...late)
  else explainUnion(failures, value, walk)
}
