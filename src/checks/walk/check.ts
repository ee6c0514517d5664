// The data behind the seam. A check says what it is, and has one function that runs it.
import type { Constructor } from '../../options.js'
import type { Tag } from '../result/findings.js'
import type { Walk } from './walk.js'

/** A member, read once into the form that is quick to check. */
export interface Rule {
  required: boolean
  /** The constructors of its `type`. */
  types: (Constructor | null)[]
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
  allChecks: Runs
}

export interface Runs {
  /** Adds the problems of the value to the walk. */
  run(value: unknown, walk: Walk): void
}

export interface IntegerCheck extends Runs {
  kind: 'integer'
}

export interface OneOfCheck extends Runs {
  kind: 'oneOf'
  values: readonly unknown[]
  /** The `type` that was derived from the values. */
  type?: unknown
}

export interface UnionCheck extends Runs {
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

export interface ItemsCheck extends Runs {
  kind: 'arrayOf' | 'objectOf' | 'setOf'
  member(): Rule
}

export interface MapCheck extends Runs {
  kind: 'mapOf'
  /** For the keys, and for the values. */
  members(): Rule[]
}

export interface TupleCheck extends Runs {
  kind: 'tuple'
  members(): Rule[]
}

export interface ShapeCheck extends Runs {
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

export interface LazyCheck extends Runs {
  kind: 'lazy'
  getMember: () => unknown
  target: () => Target
}

export interface Target {
  /** As the user gave it. Several lazies may share it. */
  member: unknown
  rule: Rule
}

/** A function or a schema of the user's. Only running it tells what it takes. */
export interface OpaqueCheck extends Runs {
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
