import type { Place, Step } from './place.js'

/** A warning lists at most this many problems. A check stops when it has found one more. */
export const MAX_PROBLEMS = 10

/** For a warning, a check that has stopped runs again with this limit, so that repeats hide nothing. */
export const MAX_PROBLEMS_ON_RETRY = 10_000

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
  | { kind: 'missingField'; key: string }
  | { kind: 'unknownKey'; key: string; fields: object }
  | { kind: 'schemaIssue'; message: string | undefined }
  | { kind: 'ref' }
  | { kind: 'gaveUp'; limit: 'objects' | 'members' }
  | { kind: 'threw'; error: unknown; refusal?: Fault }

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
