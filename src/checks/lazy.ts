// A cycle, or a branch that is put off to spare the stack, is assumed to pass. If such a branch
// then fails, the passes of that round are void, and the check goes round again.
import type { Call, Check, Verdict } from './check.js'
import { prepare } from './member.js'
import { problem } from './problems.js'
import { checkRule, type Rule } from './rule.js'
import { demand } from './warn.js'

const MAX_DEPTH = 500
const LEVELS_PER_STACK = 100

/** One value, checked against one member. */
interface Visit {
  round: number
  problems?: Verdict
  assumed?: boolean
}

/** What the lazy members of one call share. */
interface Walk {
  /** By member, then by value. */
  visits: Map<unknown, Map<unknown, Visit>>
  depth: number
  round: number
  /** The branches that wait for an empty stack. */
  later: (() => void)[]
  /** A visit that was assumed to pass has failed. */
  again?: boolean
}

export const checkLazy = (getMember: () => unknown): Check[] => {
  demand(typeof getMember === 'function', 'lazy', 'a function')
  let member: unknown
  let rule: Rule | undefined

  const check: Check = (value, call: Call & { walk?: Walk }, view) => {
    if (!rule) {
      // This throws if a default is declared before the member is assigned.
      const { early } = call
      call.early = true
      member = getMember()
      call.early = early
      rule = prepare({ lazy: member }, true)()[0]
    }
    const walk: Walk = (call.walk ??= { visits: new Map(), depth: 0, round: 0, later: [] })
    const { visits, depth, round, later } = walk
    const byValue = visits.get(member) ?? new Map<unknown, Visit>()
    const known = byValue.get(value)
    if (known && (known.problems || known.round === round)) {
      known.assumed = true
      return known.problems
    }
    if (depth >= MAX_DEPTH) return problem(() => `too deep: more than ${MAX_DEPTH} levels`)

    const visit: Visit = { round }
    visits.set(member, byValue.set(value, visit))
    const run = (): void => {
      walk.depth = depth + 1
      visit.problems = checkRule(rule!, value, call, view)
      walk.depth = depth
      if (visit.problems && visit.assumed) walk.again = true
    }
    if (depth && depth % LEVELS_PER_STACK === 0) {
      visit.assumed = true
      later.push(run)
    } else run()
    if (depth) return visit.problems

    for (const run of later) run()
    call.walk = { visits, depth, round: walk.again ? round + 1 : round, later: [] }
    return walk.again ? check(value, call, view) : visit.problems
  }
  return [check]
}
