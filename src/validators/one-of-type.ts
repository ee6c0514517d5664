import { checkOneOfType, withChecks } from '../checks/index.js'
import type { InferType, Union } from '../prop/infer.js'
import type { Member } from '../prop/member.js'
import { union } from '../prop/union.js'

/** Whether the member brings `Boolean` into the union's `type`. */
type Casts<M> = M extends BooleanConstructor | { type: BooleanConstructor }
  ? true
  : M extends { default: unknown } | { required: true }
    ? [InferType<M>] extends [boolean]
      ? true
      : false
    : false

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
  const checks = checkOneOfType(members)
  return withChecks(union('oneOfType', members), checks) as never
}
