import type { Check, Problem, Verdict } from './check.js'
import { checkRule, kindOf } from './rule.js'
import { prepare } from './member.js'
import { mismatch } from './problems.js'
import { demand } from './warn.js'
import { cut } from './wording.js'

/** The fewest problems, and among equals the one that got deepest. */
const byCloseness = (a: Problem[], b: Problem[]): number =>
  a.length - b.length || b[0].path.length - a[0].path.length

/** The problems inside the closest member, or else all that the union would take. */
const explain = (tried: Problem[][], value: unknown): Verdict => {
  const wanted = (): string =>
    cut([...new Set(tried.map(([first]) => first.wanted!()))].reduce(joinWanted, ''))
  return (
    tried.filter(([first]) => !first.wanted).sort(byCloseness)[0] ?? mismatch(value, wanted, true)
  )
}

/** Types that follow each other share one phrase: `be of type "String or Number"`. */
const joinWanted = (text: string, next: string): string =>
  (text && text + ' or ').concat(next).replace(/(type "[^"]*)" or be of type "/, '$1 or ')

export const checkOneOfType = (members: readonly unknown[]): Check[] => {
  demand(Array.isArray(members), 'oneOfType', 'an array')
  // A union that got as far as its members has no use for "optional": `null` must fit one of them.
  const getRules = prepare(members, true)
  return [
    (value, call, view) => {
      // Most unions are of plain types, and then no member needs to fail first.
      const rules = getRules()
      for (const rule of rules) if (rule.kinds & kindOf(value) && !rule.checks.length) return
      const tried: Problem[][] = []
      for (const rule of rules) {
        const problems = checkRule(rule, value, call, view)
        if (!problems) return
        tried.push(problems)
      }
      return explain(tried, value)
    },
  ]
}
