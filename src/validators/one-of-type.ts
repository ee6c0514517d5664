import { checkOneOfType, assertArgument, withCheck } from '../checks/index.js'
import { inheritListedValues } from '../prop/listed.js'
import { asPublicType } from '../prop/public-type.js'
import { makeUnionProp } from '../prop/union.js'
import type { InContext } from '../types/context.js'
import type { Member } from '../types/member.js'
import type { Casts, InferMember, Union } from '../types/union.js'

/**
 * Accepts what any of the members accepts. `null` in the list is that value.
 * @example oneOfType([Number, oneOf(['auto'])])
 */
export const oneOfType: {
  <M extends readonly Member[], Wanted = unknown>(
    members: readonly [...M],
  ): Union<InContext<InferMember<M[number]>, Wanted>, Casts<M[number]>>
  <T = never>(members: readonly Member<T>[]): Union<T, false>
} = (members: readonly unknown[]) => {
  assertArgument(Array.isArray(members), 'oneOfType', 'an array')
  const prop = inheritListedValues(makeUnionProp('oneOfType', members), members)
  return asPublicType(withCheck(prop, checkOneOfType(members, prop.type)))
}
