import type { Call, Check, Verdict } from './check.js'
import { runChecks, toChecks } from './rule.js'
import { prepare } from './member.js'
import { problem } from './problems.js'
import { demand } from './warn.js'

const MAX_DEPTH = 500

/** One value, checked against one member. While it is open, a cycle back to it counts as a pass. */
interface Visit {
  problems?: Verdict
  /** Another visit has relied on this one. */
  reused?: boolean
  /** It passed by relying on a visit that then failed. */
  stale?: boolean
}

/** The visits of one call, by member and value, and in the order of their start. */
type Walk = Map<unknown, Map<unknown, Visit>> & { depth: number; log: Visit[] }

export const checkLazy = (getMember: () => unknown): Check[] => {
  demand(typeof getMember === 'function', 'lazy', 'a function')
  let member: unknown
  let checks: Check[] | undefined
  return [
    (value, call: Call & { walk?: Walk }, view) => {
      if (!checks) {
        // This throws if a default is declared before the member is assigned.
        const { early } = call
        call.early = true
        member = getMember()
        call.early = early
        checks = toChecks(prepare({ lazy: member }, true)()[0])
      }
      const walk: Walk = (call.walk ??= Object.assign(new Map(), { depth: 0, log: [] }))
      if (!walk.has(member)) walk.set(member, new Map())
      let visit = walk.get(member)!.get(value)
      if (visit && !visit.stale) {
        visit.reused = true
        return visit.problems
      }
      if (walk.depth >= MAX_DEPTH) return problem(() => `too deep: more than ${MAX_DEPTH} levels`)

      walk.get(member)!.set(value, (visit = {} as Visit))
      const start = walk.log.push(visit)
      walk.depth++
      visit.problems = runChecks(checks, value, call, view)
      walk.depth--
      if (visit.problems && visit.reused) {
        for (const later of walk.log.splice(start)) later.stale = !later.problems
      }
      return visit.problems
    },
  ]
}
