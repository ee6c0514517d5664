// `setOf` and `mapOf` as members of the class. A subclass or an interface may have its own method of
// that name, with another result. TypeScript allows that here, since it compares a method that has
// several signatures with `any` for each type parameter.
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
