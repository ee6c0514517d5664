import { checkTuple, withChecks } from '../checks/index.js'
import type { InferType } from '../prop/infer.js'
import { Prop } from '../prop/prop.js'
import type { Member } from '../prop/member.js'
import type { VueTypeDef } from '../prop/types.js'

/**
 * Accepts an array of exactly this length, where each position fits its member.
 * @example tuple([Number, Number]).def([0, 0])
 */
export const tuple = <M extends readonly Member[]>(
  members: readonly [...M],
): VueTypeDef<{ -readonly [K in keyof M]: InferType<M[K]> }> =>
  withChecks(new Prop('tuple', { type: Array }), checkTuple(members)) as never
