// Creates the rule for a whole prop, which differs from that of a member in one case.
//
// Inside a composite, `Object` refuses arrays. But a prop such as `oneOfType([String, Object])` is
// just a list of constructors, and has to accept what Vue accepts for them, which includes arrays.
// `style` and `class` props are often declared that way.
import { constructorName, type RuntimeOptions } from '../../options.js'
import type { Check, Rule } from '../walk/check.js'
import { checksOf, ruleOf } from './rule.js'

/** Returns the members of a `oneOfType`, including nested ones, if none of them has a check. */
function plainMembersOf(check: Check): Rule[] | undefined {
  // `nullable()` and `symbol()` are also unions internally, but have no `type`.
  if (check.kind !== 'union' || !check.type) return
  const plain: Rule[] = []
  for (const member of check.members()) {
    const [first, second] = member.checks
    const nested = first ? plainMembersOf(first) : [member]
    if (!nested || second) return
    plain.push(...nested)
  }
  return plain
}

function asWholeProp(check: Check): Check {
  const types = plainMembersOf(check)?.flatMap((member) => member.types.map(constructorName))
  if (!types?.includes('Object')) return check
  return {
    ...check,
    run(value, walk) {
      if (!Array.isArray(value)) check.run(value, walk)
    },
  }
}

export const toPropRule = (prop: RuntimeOptions, isRequired?: boolean): Rule =>
  ruleOf(prop, checksOf(prop.validator, prop).map(asWholeProp), isRequired)
