import type { Call, Check, Verdict } from './check.js'
import { complaint, ruleOf } from './member.js'
import { problem } from './problems.js'
import { toRaw } from './raw.js'
import { checkValue, type Rule } from './rule.js'
import { attempt } from './run.js'

const MAX_DEPTH = 500

/** One object, checked against one member. While it is open, a cycle back to it counts as a pass. */
interface Visit {
  member: unknown
  /** Refs are unwrapped, so the same object can have another verdict. */
  reactive: boolean
  problems?: Verdict
  /** Another visit has relied on this one. */
  reused?: boolean
  /** It passed by relying on a visit that then failed. */
  stale?: boolean
}

interface Walk {
  depth: number
  visits: Map<unknown, Visit[]>
  /** In the order of their start. */
  log: Visit[]
}

export function checkLazy(getMember: () => unknown): Check {
  let member: unknown
  let rule: Rule | undefined
  return (value, call: Call & { walk?: Walk }, view) => {
    if (!rule || member === undefined) {
      // While a default is declared, the member may not be assigned yet.
      const { premature } = call
      call.premature = true
      member = getMember()
      call.premature = premature || member === undefined
      rule = ruleOf(member)
    }
    const text = complaint(member, 'lazy')
    if (text) (call.notices ??= new Map()).set(getMember, text)

    const walk: Walk = (call.walk ??= { depth: 0, visits: new Map(), log: [] })
    const raw = toRaw(value)
    const reactive = !!view || raw !== value
    const visits = walk.visits.get(raw) ?? []
    const known = visits.find((v) => v.member === member && v.reactive === reactive && !v.stale)
    if (known) {
      known.reused = true
      return known.problems
    }
    if (walk.depth >= MAX_DEPTH) return problem(() => `too deep: more than ${MAX_DEPTH} levels`)

    const visit: Visit = { member, reactive }
    if (typeof raw === 'object') walk.visits.set(raw, [...visits, visit])
    const start = walk.log.push(visit)
    walk.depth++
    visit.problems = attempt(() => checkValue(rule!, value, call, view))
    walk.depth--
    if (visit.problems && visit.reused) {
      for (const later of walk.log.splice(start)) later.stale = !later.problems
    }
    return visit.problems
  }
}
