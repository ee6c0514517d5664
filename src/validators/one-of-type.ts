import { checkOneOfType, toValidator } from '../checks/index.js'
import type { InferType, Union } from '../prop/infer.js'
import { toOptions } from '../prop/options.js'
import { Prop } from '../prop/prop.js'
import type { Member } from '../prop/types.js'
import { Nullable, unionOptions } from '../prop/union.js'
import { demand } from '../wrong-call.js'

/** Whether the member brings `Boolean` into the union's `type`. */
type Casts<M> = M extends BooleanConstructor | { type: BooleanConstructor }
  ? true
  : M extends { default: unknown } | { required: true }
    ? [InferType<M>] extends [boolean]
      ? true
      : false
    : false

/** A nested union that takes `null` counts as a member without a constructor. */
function constructorsOf(member: unknown): unknown {
  if ((member as Prop | null)?._vueTypes_name === 'nullable') return Nullable
  const types = [toOptions(member).type].flat()
  return types.includes(Nullable) ? null : types
}

/**
 * Accepts what any of the members accepts.
 * @example oneOfType([Number, oneOf(['auto'])])
 */
export const oneOfType: {
  <M extends readonly Member[]>(
    members: readonly [...M],
  ): Union<InferType<M[number]>, Casts<M[number]>>
  <T = never>(members: readonly Member<T>[]): Union<T, false>
} = (members: readonly unknown[]) => {
  demand(Array.isArray(members), 'oneOfType expects an array')
  const validator = toValidator('oneOfType', checkOneOfType(members))
  return new Prop('oneOfType', unionOptions(members.flatMap(constructorsOf), validator)) as never
}
