// The types of `setOf` and `mapOf` as members of the class. A user's subclass or interface may
// already have a method of that name with another return type, and must keep compiling. The second
// signature allows that: when TypeScript compares overloaded methods, it replaces their type
// parameters with `any`.
import type { InferType } from './infer.js'
import type { Member } from './member.js'
import type { VueTypeDef } from './validator.js'

export interface SetOfMember {
  /** Accepts a `Set` whose items all fit the member. */
  <M extends Member, Result = VueTypeDef<Set<InferType<M>>>>(member: M): NoInfer<Result>
  (member: never): unknown
}

export interface MapOfMember {
  /** Accepts a `Map` whose keys all fit the first member, and whose values all fit the second. */
  <K extends Member, V extends Member, Result = VueTypeDef<Map<InferType<K>, InferType<V>>>>(
    key: K,
    value: V,
  ): NoInfer<Result>
  (key: never, value: never): unknown
}
