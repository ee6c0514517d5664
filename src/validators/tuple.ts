import { checkTuple, withCheck } from '../checks/index.js'
import { Prop } from '../prop/prop.js'
import { publish } from '../prop/publish.js'
import type { InferType } from '../types/infer.js'
import type { Member } from '../types/member.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts an array of exactly this length, where each position fits its member.
 * @example tuple([Number, Number]).def([0, 0])
 */
export const tuple = <M extends readonly Member[]>(
  members: readonly [...M],
): VueTypeDef<{ -readonly [K in keyof M]: InferType<M[K]> }> =>
  publish(withCheck(new Prop('tuple', { type: Array }), checkTuple(members)))
