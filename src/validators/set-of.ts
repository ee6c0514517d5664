import { checkSetOf, withCheck } from '../checks/index.js'
import { inheritListedValues } from '../prop/listed.js'
import { COLLECTION } from '../prop/modifiers.js'
import { makeProp } from '../prop/prop.js'
import { asPublicType } from '../prop/public-type.js'
import type { Narrowable } from '../types/context.js'
import type { InferType } from '../types/infer.js'
import type { Member } from '../types/member.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts a `Set` whose items all fit the member.
 * @example setOf(integer()).def(new Set())
 */
export const setOf = <M extends Member, Wanted = unknown>(
  member: M,
): VueTypeDef<Narrowable<Set<InferType<M>>, Wanted>> => {
  const prop = inheritListedValues(makeProp(COLLECTION, 'setOf', { type: Set }), [member])
  return asPublicType(withCheck(prop, checkSetOf(member)))
}
