import type { Cast } from './derived.js'
import type { InferType } from './infer.js'
import type { Member } from './member.js'
import type { CheckMessage, UserCheck } from './user-check.js'
import type { Marks, Unmarked, VueTypeDef } from './validator.js'

/** The result of `refine`. A validator keeps its type, and any other member becomes a validator. */
export type Refined<M> = M extends { _vueTypes_name: string; def: unknown }
  ? M
  : VueTypeDef<InferType<M>> &
      Marks<M & Cast<M extends BooleanConstructor ? { type: M } : M>, InferType<M>>

/** The result of `optional`. */
export type Optional<M> = M extends { required: true } ? Unmarked<Refined<M>> : Refined<M>

/** What the check of `refine` receives. A required union passes its `null` on, so that stays. */
export type RefinedValue<M> = InferType<M>

/** The type of `VueTypes.refine`. As in collections.ts, the second signature allows a user's own. */
export interface RefineMember {
  /** Returns a copy of the member with one more check, which sees only values that the member accepts. */
  <M extends Member, Result = Refined<M>>(
    member: M,
    check: UserCheck<RefinedValue<M>>,
    message?: CheckMessage<RefinedValue<M>>,
  ): NoInfer<Result>
  (member: never, check: never, message: never): unknown
}
