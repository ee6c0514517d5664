import { checkTuple, withCheck } from '../checks/index.js'
import { inheritListedValues } from '../prop/listed.js'
import { BASIC } from '../prop/modifiers.js'
import { makeProp } from '../prop/prop.js'
import { asPublicType } from '../prop/public-type.js'
import type { Narrowable } from '../types/context.js'
import type { InferType } from '../types/infer.js'
import type { Member } from '../types/member.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts an array of exactly this length, where each position fits its member.
 * @example tuple([Number, Number]).def([0, 0])
 */
export const tuple = <M extends readonly Member[], Wanted = unknown>(
  members: readonly [...M],
): VueTypeDef<Narrowable<{ -readonly [K in keyof M]: InferType<M[K]> }, Wanted>> => {
  const prop = inheritListedValues(makeProp(BASIC, 'tuple', { type: Array }), members)
  return asPublicType(withCheck(prop, checkTuple(members)))
}
