// The types of checks and rules. A check is plain data that describes one constraint, with a `run`
// function that tests it.
//
// Other copies of the package read this data (see copies/contract.ts), so do not rename its keys.
import type { RuntimeConstructor } from '../../options.js'
import type { Walk } from './walk.js'

/** A member in the form that is fast to check. It is created once, on first use. */
export interface Rule {
  required: boolean
  /** Set by `optional`: `null` is checked like any other value, although the member is not required. */
  checksNull: boolean
  /** The constructors of its `type`. */
  types: (RuntimeConstructor | null)[]
  /** The rules of validators that were used in its `type`. */
  typeRules: Rule[]
  /** The kinds of value that match its `type`, as bit flags from value-kinds.ts. */
  kinds: number
  /** The kinds of value that satisfy the whole rule, so that no check has to run for them. */
  plainKinds: number
  /** If the rule is just a `oneOf`, its values. No check has to run for them either. */
  plainValues?: readonly unknown[]
  checks: Check[]
  /** Runs the checks in order, and stops after the first that fails. */
  allChecks: Runnable
}

export interface Runnable {
  /** Adds the value's problems to the walk. */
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
  decidingTag(): DecidingTag | false
  /** The `type` that was derived from the members. */
  type?: unknown
  /** Set by `nullable(member)`. This is then a union of the member's type and `null`, and the member's other checks follow it. */
  addsNull?: boolean
}

/** A tag field whose value rules out some members of a union, so that they need not run. */
export interface DecidingTag {
  key: string
  /** By the index of each member, the values that it accepts for the tag, if it has the tag. */
  lists: (readonly unknown[] | undefined)[]
  /**
   * The index of the first member that accepts each value. It is only a hint, since a list may
   * change.
   */
  firstFor: Map<unknown, number>
}

export interface ItemsCheck extends Runnable {
  kind: 'arrayOf' | 'objectOf' | 'setOf'
  member(): Rule
}

export interface MapCheck extends Runnable {
  kind: 'mapOf'
  /** Returns two rules: one for the keys and one for the values. */
  members(): Rule[]
}

export interface TupleCheck extends Runnable {
  kind: 'tuple'
  members(): Rule[]
}

export interface ShapeCheck extends Runnable {
  kind: 'shape'
  /** The map of fields as the user gave it, for looking up a key. */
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
  /** The member as the user's function returned it. Several `lazy` validators may share it. */
  member: unknown
  rule: Rule
}

/** A user's function or schema. What it accepts cannot be known without running it. */
export interface OpaqueCheck extends Runnable {
  kind: 'user' | 'schema'
}

/** The mark of `optional`. It is kept among the checks, so that every copy of a validator has it. */
export interface OptionalMark extends Runnable {
  kind: 'optional'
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
  | OptionalMark

export const addsNull = (check: Check | undefined): check is UnionCheck & { addsNull: true } =>
  check?.kind === 'union' && !!check.addsNull
