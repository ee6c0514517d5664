import type { Call } from './check.js'
import { complaint, ruleOf } from './member.js'
import { checkMember } from './rule.js'
import { attempt, report, titled } from './run.js'
import { warn } from './warn.js'
import { describe } from './wording.js'

/** Checks one value outside Vue. */
export function validate(member: unknown, value: unknown, silent?: boolean): boolean | string {
  const name = (member as { _vueTypes_name?: string } | null)?._vueTypes_name
  const call: Call = { props: {} }
  const problems = attempt(() => checkMember(ruleOf(member), value, call))
  if (silent) return !problems || titled(name, describe(problems))
  const text = complaint(member, 'type')
  if (text) warn(titled('validateType', text))
  return report(name, call, problems)
}
