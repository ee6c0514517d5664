// Inside a composite, `Object` refuses arrays. But a prop that is itself a union of members without
// checks is only a list of constructors, and takes what Vue takes for them: `style` and `class`
// props are declared that way.
import { constructorName, type RuntimeOptions } from '../../options.js'
import type { Check, Rule } from '../walk/check.js'
import { checksOf, ruleOf } from './rule.js'

/** The members of a `oneOfType`, nested ones too, if none of them has a check. */
function plainMembersOf(check: Check): Rule[] | undefined {
  // `nullable()` and `symbol()` are unions without a `type`.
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
