import type { Call, Check, Problem, Verdict, View } from './check.js'
import { ruleOf, vet } from './member.js'
import { mismatch, threw } from './problems.js'
import { checkValue, hasType, kindOf, runChecks, type Rule } from './rule.js'
import { cut } from './wording.js'

/** The fewest problems, and among equals the one that got deepest. */
const byCloseness = (a: Problem[], b: Problem[]): number =>
  a.length - b.length || b[0].path.length - a[0].path.length

/** The problems inside the closest member, or else all that the union would take. */
function explain(rules: Rule[], tried: Problem[][], value: unknown, call: Call): Verdict {
  const inside = tried.filter(([first]) => !first.wanted)
  if (inside.length) return inside.sort(byCloseness)[0]
  const others = rules.filter((rule) => !hasType(rule, value))
  const refusals = [...tried, ...others.map((rule) => checkValue(rule, value, call)!)]
  const wanted = (): string => {
    const phrases = new Set(refusals.map(([first]) => first.wanted?.() ?? first.say()))
    const text = [...phrases].join(' or ')
    return cut(text.replace(/(?<=be of type "[^"]*)" or be of type "/g, ' or '), 200)
  }
  return mismatch(value, wanted, true)
}

export function checkOneOfType(members: readonly unknown[]): Check {
  vet('oneOfType', members)
  let rules: Rule[] | undefined
  /** The kinds of value that some member takes with no further check. */
  let freeKinds = members.length ? 0 : -1
  const check: Check = (value: unknown, call: Call, view?: View) => {
    if (!rules) {
      rules = Array.from(members, ruleOf)
      for (const rule of rules) if (!rule.checks.length) freeKinds |= rule.kinds
    }
    if (freeKinds & kindOf(value)) return

    let tried: Problem[][] | undefined
    for (const rule of rules) {
      if (!hasType(rule, value)) continue
      let problems: Verdict
      try {
        problems = runChecks(rule.checks, value, call, view)
      } catch (error) {
        problems = threw(error)
      }
      if (!problems) return
      ;(tried ??= []).push(problems)
    }
    return explain(rules, tried ?? [], value, call)
  }
  check.explainsType = true
  return check
}
