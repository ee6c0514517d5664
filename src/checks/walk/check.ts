// The data behind the seam. A check says what it is, and has one function that runs it.
import type { RuntimeConstructor } from '../../options.js'
import type { Tag } from '../result/findings.js'
import type { Walk } from './walk.js'

/** A member, read once into the form that is quick to check. */
export interface Rule {
  required: boolean
  /** The constructors of its `type`. */
  types: (RuntimeConstructor | null)[]
  /** The validators that were put in its `type`. */
  typeRules: Rule[]
  /** The kinds of value that are of those types, as flags of value-kinds.ts. */
  kinds: number
  /** The kinds of value that fit the whole rule, so that nothing has to run. */
  plainKinds: number
  /** If the rule is only a `oneOf`, its values, for the same purpose. */
  plainValues?: readonly unknown[]
  checks: Check[]
  /** Runs the checks in order, up to the first that fails. */
  allChecks: Runnable
}

export interface Runnable {
  /** Adds the problems of the value to the walk. */
  run(value: unknown, walk: Walk): void
}

export interface IntegerCheck extends Runnable {
  kind: 'integer'
}

export interface OneOfCheck extends Runnable {
  kind: 'oneOf'
  values: readonly unknown[]
  /** The `type` that was derived from the values. */
  type?: unknown
}

export interface UnionCheck extends Runnable {
  kind: 'union'
  members(): Rule[]
  tags(): Tag[]
  decidingTag(): DecidingTag | false
  /** The `type` that was derived from the members. */
  type?: unknown
}

/** A tag that rules members out, so that they need not run. */
export interface DecidingTag {
  key: string
  /** For each member that has the tag, the values that it takes there. */
  lists: (readonly unknown[] | undefined)[]
  /** The first member that takes each value. Only a hint, since a list may change. */
  firstFor: Map<unknown, number>
}

export interface ItemsCheck extends Runnable {
  kind: 'arrayOf' | 'objectOf' | 'setOf'
  member(): Rule
}

export interface MapCheck extends Runnable {
  kind: 'mapOf'
  /** For the keys, and for the values. */
  members(): Rule[]
}

export interface TupleCheck extends Runnable {
  kind: 'tuple'
  members(): Rule[]
}

export interface ShapeCheck extends Runnable {
  kind: 'shape'
  /** As the user gave them, to look a key up. */
  members: object
  fields(): Field[]
  isLoose: boolean
}

export interface Field {
  key: string
  rule: Rule
}

export interface LazyCheck extends Runnable {
  kind: 'lazy'
  getMember: () => unknown
  target: () => LazyTarget
}

export interface LazyTarget {
  /** As the user gave it. Several lazies may share it. */
  member: unknown
  rule: Rule
}

/** A function or a schema of the user's. Only running it tells what it takes. */
export interface OpaqueCheck extends Runnable {
  kind: 'user' | 'schema'
}

export type Check =
  | IntegerCheck
  | OneOfCheck
  | UnionCheck
  | ItemsCheck
  | MapCheck
  | TupleCheck
  | ShapeCheck
  | LazyCheck
  | OpaqueCheck
