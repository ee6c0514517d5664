import { checkNullable, withCheck } from '../checks/index.js'
import { toOptions } from '../options.js'
import { inheritListedValues } from '../prop/listed.js'
import { asPublicType } from '../prop/public-type.js'
import { makeUnionProp } from '../prop/union.js'
import type { Member } from '../types/member.js'
import type { Uncalled, VueTypeNullable } from '../types/natives.js'
import type { OrNull } from '../types/union.js'
import { onlyNull } from './natives.js'

/**
 * Accepts `null` as well as what the member accepts. It is required if the member is. Without a member,
 * it accepts only `null`, for use in `oneOfType`.
 * @example nullable(String).isRequired
 */
export const nullable: Uncalled & {
  <M extends Member>(member: M): OrNull<M>
  (): VueTypeNullable
} = (...args: unknown[]) => {
  if (!args.length) return asPublicType(onlyNull())
  const members = [args[0], onlyNull()]
  const { _vueTypes_name = 'oneOfType', required } = toOptions(members[0])
  const prop = inheritListedValues(makeUnionProp(_vueTypes_name, members), members)
  if (required) prop.required = true
  return asPublicType(withCheck(prop, checkNullable(members[0], members[1], prop.type)))
}
