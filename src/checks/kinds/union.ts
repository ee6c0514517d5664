// Checks `oneOfType`: it tries the members on the value until one accepts it.
//
// A member that fails must leave no problem behind, since a later one may still pass. So each runs as a
// *trial*, whose problems are kept apart. If none passes, the trials become one *finding* of the walk, and
// report/blame.ts chooses among them when a warning is written. A trial may also be *pending*, as in cyclic
// data or with an async check. The union then counts as a pass until that is decided.
//
// In `oneOfType([shape({ kind: oneOf(['img']) }), shape({ kind: oneOf(['gap']) })])`, the field `kind` is a
// *tag*. Its value shows which members cannot pass, and those are not tried.
import { once } from '../../utils.js'
import { hasFailed, type MemberTrial, type UnionFinding } from '../result/findings.js'
import { MAX_PROBLEMS, WARNING_BUDGET } from '../result/problem.js'
import { declareMembers } from '../rules/member.js'
import type { Rule, UnionCheck } from '../walk/check.js'
import { findDecidingTag } from '../walk/tags.js'
import { isListed } from '../walk/value-lists.js'
import { getCachedOutcome, cacheOutcome } from '../walk/union-cache.js'
import { trialIfNotPassed } from '../walk/run.js'
import type { Walk } from '../walk/walk.js'

/** In a union, `null` means the value `null`. Elsewhere, a member of `null` accepts anything. */
const orNullValue = (member: unknown): unknown => (member === null ? [null] : member)

/**
 * Creates the check of `oneOfType`. Its members count as required, so `null` has to match one of
 * them explicitly. An optional union has accepted `null` before this check runs.
 */
export const checkOneOfType = (given: readonly unknown[], type?: unknown): UnionCheck =>
  checkUnion(declareMembers(given.map(orNullValue), 'oneOfType', true), type)

export function checkUnion(members: () => Rule[], type?: unknown): UnionCheck {
  const decidingTag = once(() => findDecidingTag(members()))
  return { kind: 'union', members, decidingTag, type, run: runUnion }
}

export const checkNull = (): UnionCheck => checkOneOfType([null])

export const checkSymbol = (): UnionCheck => checkOneOfType([Symbol])

function runUnion(this: UnionCheck, value: unknown, walk: Walk): void {
  const known = getCachedOutcome(this, value, walk)
  const finding = known ? known.finding : tryMembers(this, value, walk)
  if (!finding) return
  const list = finding.trials.every(hasFailed) ? walk.problems : walk.pending
  list.push(known ? { ...finding, place: walk.place } : finding)
}

/**
 * Tries the members until one accepts the value. Returns `undefined` if one does so for certain.
 */
function tryMembers(union: UnionCheck, value: unknown, walk: Walk): UnionFinding | undefined {
  const members = union.members()
  const tag = union.decidingTag()
  const tagValue = tag ? walk.peek(tag.key, walk.place) : undefined
  const lists = tag && tagValue != null ? tag.lists : undefined
  const first = (tag && tag.firstFor.get(tagValue)) || 0
  const { budget, skipped, unionsWithSeveralTrials: countBefore } = walk
  // A wrong member may find hundreds of problems in a valid value, which is slow. Once that has cost a whole
  // budget, the remaining budget is withheld during trials, so that each stops after ten problems.
  const withheld = walk.wasted > WARNING_BUDGET ? Math.max(budget + 1, 0) : 0
  walk.budget -= withheld
  const trials: MemberTrial[] = []
  let fits = false
  for (let turn = 0; turn < members.length && !fits; turn++) {
    const index = (first + turn) % members.length
    const list = lists?.[index]
    if (list && !isListed(list, tagValue, walk)) continue
    const trial = trialIfNotPassed(members[index], value, walk)
    if (trial) trials.push(trial)
    else fits = true
  }
  walk.budget += withheld
  if (fits && trials.length) refund(walk, budget, skipped, trials.length)
  const finding = fits ? undefined : toUnionFinding(members, trials, walk)
  if (trials.length > (fits ? 0 : 1) && typeof value === 'object') {
    // Each member that a union tries checks the same nested objects again. With unions inside unions,
    // that takes exponential time, so the outcome is cached if a nested union tried several members too.
    if (walk.unionsWithSeveralTrials > countBefore) cacheOutcome(union, value, finding, walk)
    walk.unionsWithSeveralTrials++
  }
  return finding
}

/** Gives back the budget that failed trials have spent on a valid value, so that the walk still finds later problems. */
function refund(walk: Walk, budget: number, skipped: Walk['skipped'], trials: number): void {
  const spent = budget - walk.budget
  if (spent > MAX_PROBLEMS * trials) walk.wasted += spent
  walk.budget = budget
  // `skipped` is restored only if nothing is cached, since a cached trial that stopped early may be reported later.
  if (!walk.visits && !walk.outcomes) walk.skipped = skipped
}

/**
 * Records the trials of a union. Which member to blame is worked out only when a warning is
 * written.
 */
function toUnionFinding(members: Rule[], trials: MemberTrial[], walk: Walk): UnionFinding {
  const { place } = walk
  return { kind: 'union', place, trials, members, peek: (key) => walk.peek(key, place) }
}
