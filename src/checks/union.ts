import type { Check, Problem, Verdict } from './check.js'
import { checkRule, kindOf } from './rule.js'
import { prepare } from './member.js'
import { mismatch } from './problems.js'
import { demand } from './warn.js'
import { cut } from './wording.js'

/** The problems inside the closest member, or else all that the union would take. */
const explain = (tried: Problem[][], value: unknown): Verdict =>
  tried
    .filter(([first]) => !first.wanted)
    // The fewest problems, and among equals the longest path.
    .sort((a, b) => a.length - b.length || b[0].path.length - a[0].path.length)[0] ??
  mismatch(value, () => allWanted(tried), true)

/** Sorting brings the types together, to share one phrase: `be of type "Number or String"`. */
const allWanted = (tried: Problem[][]): string =>
  cut(
    [...new Set(tried.map(([first]) => first.wanted!()))]
      .sort()
      .join(' or ')
      .replace(/" or be of type "/g, ' or '),
  )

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
