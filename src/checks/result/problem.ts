import type { Place, Step } from './place.js'

/** A warning lists at most this many different problems. Past it, no function of the user's is called. */
export const MAX_PROBLEMS = 10

/**
 * For a warning, a walk goes on until it has met this many problems, so that repeats of one problem do
 * not hide a different one.
 */
export const WARNING_BUDGET = 500

/** The message for a schema that has failed with an empty list of issues. */
export const NO_ISSUES = 'its schema refuses it'

/** One thing that would have been valid. */
export type Expected =
  | { kind: 'type'; names: string[] }
  | { kind: 'integer' }
  | { kind: 'oneOf'; values: readonly unknown[] }
  | ({ kind: 'check' } & CheckLabel)

/** How a warning refers to a user's check. */
export interface CheckLabel {
  /** Identifies the check, since its label may be empty or differ from value to value. */
  source?: object
  /** Its message or its name. It may be empty. */
  label: string
  /** The arguments of an extension's call, to show after its name. */
  args?: unknown[]
  /** True if the check runs only on values of its member's type. */
  hasType?: boolean
  /** True if its member's other checks come after it, so that the value may not fit those either. */
  runsFirst?: boolean
}

/**
 * What is wrong with a value. It is data and not text, because a union may discard it without a
 * warning.
 */
export type Fault =
  | { kind: 'refused'; value: unknown; expected: Expected[]; showsType?: boolean }
  | { kind: 'wrongLength'; length: number; expected: number | string }
  | { kind: 'missingField'; key: string; object: object; fields: { key: string }[] }
  | { kind: 'unknownKey'; key: string; fields: object }
  | SchemaIssue
  | { kind: 'ref' }
  | { kind: 'gaveUp'; limit: 'objects' | 'members' }
  | { kind: 'threw'; error: unknown; source?: object; refusal?: Fault }

/** An issue of a schema, or a problem that another build of the package has found and worded. */
export interface SchemaIssue {
  kind: 'schemaIssue'
  message: string | undefined
  /** The schema. Another build sets neither this nor `issue`. */
  source?: object
  /** The issue as the schema has given it, with the library's own keys. */
  issue?: object
}

export interface Problem {
  /** Where the bad value is. */
  place: Place
  fault: Fault
}

/** A problem as a path and a text, which is how another copy of the package gets it. */
export interface WordedProblem {
  path: Step[]
  message: string
}

export const refusedBy = (value: unknown, label: CheckLabel): Fault => ({
  kind: 'refused',
  value,
  expected: [{ kind: 'check', ...label }],
})

export const wrongType = (value: unknown, names: string[]): Fault => ({
  kind: 'refused',
  value,
  expected: [{ kind: 'type', names }],
  showsType: true,
})

export const notOneOf = (value: unknown, values: readonly unknown[]): Fault => ({
  kind: 'refused',
  value,
  expected: [{ kind: 'oneOf', values }],
  showsType: typeof value !== typeof values[0],
})
