import { checkTuple, toValidator } from '../checks/index.js'
import type { InferType } from '../prop/infer.js'
import { Prop } from '../prop/prop.js'
import type { Member, VueTypeDef } from '../prop/types.js'
import { demand } from '../wrong-call.js'

/**
 * Accepts an array of exactly this length, where each position fits its member.
 * @example tuple([Number, Number]).def([0, 0])
 */
export const tuple = <M extends readonly Member[]>(
  members: readonly [...M],
): VueTypeDef<{ -readonly [K in keyof M]: InferType<M[K]> }> => {
  demand(Array.isArray(members), 'tuple expects an array')
  return new Prop('tuple', {
    type: Array,
    validator: toValidator('tuple', checkTuple(members)),
  }) as never
}
