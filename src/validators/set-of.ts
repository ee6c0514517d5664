import { checkSetOf, withCheck } from '../checks/index.js'
import { withMembers } from '../prop/listed.js'
import { COLLECTION } from '../prop/modifiers.js'
import { makeProp } from '../prop/prop.js'
import { publish } from '../prop/public-type.js'
import type { InferType } from '../types/infer.js'
import type { Member } from '../types/member.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts a `Set` whose items all fit the member.
 * @example setOf(integer()).def(new Set())
 */
export const setOf = <M extends Member>(member: M): VueTypeDef<Set<InferType<M>>> => {
  const prop = withMembers(makeProp(COLLECTION, 'setOf', { type: Set }), [member])
  return publish(withCheck(prop, checkSetOf(member)))
}
