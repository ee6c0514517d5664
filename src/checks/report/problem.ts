/** A warning lists this many problems. One more ends the check. */
export const MAX_PROBLEMS = 10

/** One thing that a value could have been. */
export type Expected =
  | { kind: 'type'; names: string[] }
  | { kind: 'integer' }
  | { kind: 'oneOf'; values: readonly unknown[] }
  | { kind: 'check'; label: string }

/** What is wrong with a value. It is only data, since a union may discard it unworded. */
export type Fault =
  | { kind: 'refused'; value: unknown; expected: Expected[]; showsType?: boolean }
  | { kind: 'wrongLength'; length: number; expected: number }
  | { kind: 'missingField'; key: string }
  | { kind: 'unknownKey'; key: string; fields: object }
  | { kind: 'schemaIssue'; message: string }
  | { kind: 'ref' }
  | { kind: 'gaveUp'; reason: string }
  | { kind: 'threw'; error: unknown }

/** A step into a `Set` or a `Map`, which have no properties to name. */
export interface EntryStep {
  /** The entry's key in a `Map`, or its position in a `Set`. */
  key: unknown
  /** The step leads to the key itself, not to its value. */
  isKey?: boolean
  /** Takes the step in the collection, or in a proxy of it. */
  follow(collection: unknown): unknown
}

export type Step = PropertyKey | EntryStep

export interface Problem {
  /** The steps from the checked value down to the bad one. */
  path: Step[]
  fault: Fault
}

export const wrongType = (value: unknown, names: string[]): Fault => ({
  kind: 'refused',
  value,
  expected: [{ kind: 'type', names }],
  showsType: true,
})
