import { checkMapOf, withCheck } from '../checks/index.js'
import { inheritListedValues } from '../prop/listed.js'
import { COLLECTION } from '../prop/modifiers.js'
import { makeProp } from '../prop/prop.js'
import { asPublicType } from '../prop/public-type.js'
import type { Narrowable } from '../types/context.js'
import type { InferType } from '../types/infer.js'
import type { Member } from '../types/member.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts a `Map` whose keys all fit the first member, and whose values all fit the second.
 * @example mapOf(String, shape({ id: integer() })).def(new Map())
 */
export const mapOf = <K extends Member, V extends Member, Wanted = unknown>(
  key: K,
  value: V,
): VueTypeDef<Narrowable<Map<InferType<K>, InferType<V>>, Wanted>> => {
  const prop = inheritListedValues(makeProp(COLLECTION, 'mapOf', { type: Map }), [key, value])
  return asPublicType(withCheck(prop, checkMapOf(key, value)))
}
