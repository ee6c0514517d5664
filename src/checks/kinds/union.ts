import { hasFailed, type MemberTrial, type UnionFinding } from '../report/findings.js'
import { declareMembers, once } from '../rules/member.js'
import { findDecidingTag, findTags } from '../rules/tags.js'
import type { UnionCheck } from '../walk/check.js'
import { isListed } from '../walk/lists.js'
import { tryRule } from '../walk/run.js'
import type { Walk } from '../walk/walk.js'

/** Here `null` is the value, as it is in a list of constructors. */
const orNullValue = (member: unknown): unknown => (member === null ? [null] : member)

export function checkOneOfType(given: readonly unknown[], type?: unknown): UnionCheck {
  // A union that got as far as its members has no use for "optional": `null` must fit one of them.
  const members = declareMembers(given.map(orNullValue), true)
  const tags = once(() => findTags(members()))
  const decidingTag = once(() => findDecidingTag(members()))
  return { kind: 'union', members, tags, decidingTag, type, run: runUnion }
}

export const checkNull = (): UnionCheck => checkOneOfType([null])

export const checkSymbol = (): UnionCheck => checkOneOfType([Symbol])

function runUnion(this: UnionCheck, value: unknown, walk: Walk): void {
  const members = this.members()
  const tag = this.decidingTag()
  const tagValue = tag ? walk.peek(tag.key, walk.place) : undefined
  const lists = tag && tagValue != null ? tag.lists : undefined
  const first = (tag && tag.firstFor.get(tagValue)) || 0
  const trials: MemberTrial[] = []
  for (let turn = 0; turn < members.length; turn++) {
    const index = (first + turn) % members.length
    const list = lists?.[index]
    if (list && !isListed(list, tagValue, walk)) continue
    const trial = tryRule(members[index], value, walk)
    if (!trial) return
    trials.push(trial)
  }
  const finding = findingOf(this, trials, walk)
  if (trials.every(hasFailed)) walk.problems.push(finding)
  else walk.doubts.push(finding)
}

/** Only records the trials. Which member was meant is worked out if a warning is worded. */
function findingOf(union: UnionCheck, trials: MemberTrial[], walk: Walk): UnionFinding {
  const { place } = walk
  const readTags = () =>
    union
      .tags()
      .map((tag) => ({ ...tag, value: walk.peek(tag.key, place) }))
      .filter(({ value }) => value !== undefined)
  return { kind: 'union', place, trials, skipped: union.members().length - trials.length, readTags }
}
