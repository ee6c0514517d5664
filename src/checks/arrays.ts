import type { Call, Check, Verdict, View } from './check.js'
import { ruleOf, vet } from './member.js'
import { gather, problem, threw, wrongType } from './problems.js'
import type { Marked } from './raw.js'
import { checkRaw, viewInside } from './reactive.js'
import { checkMember, type Rule } from './rule.js'
import { MAX_PROBLEMS } from './wording.js'

/** With `exact`, each position has its own member. Else the only member is for all of them. */
function checkItems(members: readonly unknown[], exact?: boolean): Check {
  let rules: Rule[] | undefined
  return function check(value: unknown, call: Call, view?: View): Verdict {
    if (!Array.isArray(value)) return wrongType(value, [Array])
    const list = value as unknown[] & Marked
    if (list.__v_raw) return checkRaw(check, list, call, view)
    if (exact && list.length !== members.length) return wrongLength(list.length, members.length)
    rules ??= Array.from(members, ruleOf)
    view = viewInside(list, view)

    let problems: Verdict
    for (let index = 0; index < list.length; index++) {
      let found: Verdict
      try {
        found = checkMember(rules[exact ? index : 0], list[index], call, view)
      } catch (error) {
        found = threw(error)
      }
      if (found && (problems = gather(problems, found, index)).length > MAX_PROBLEMS) break
    }
    return problems
  }
}

const wrongLength = (length: number, wanted: number): Verdict =>
  problem(() => `length should be ${wanted} (got ${length})`)

export function checkArrayOf(item: unknown): Check {
  vet('arrayOf', { item })
  return checkItems([item])
}

export function checkTuple(members: readonly unknown[]): Check {
  vet('tuple', members)
  return checkItems(members, true)
}
