// What a *walk*, the check of one value, records. A *finding* is a problem, or a group of *trials* that has
// failed. A trial is the result of running one member on one value, as a union does for each of its members.
// The findings decide whether the value is valid. They become a list of problems only for a warning.
import type { Place } from './place.js'
import type { Problem } from './problem.js'

export type Finding = Problem | NestedFinding

/**
 * A result that counts as a pass until it is decided. It is a finding with undecided trials, as in
 * cyclic data, or an async check.
 */
export type PendingResult = NestedFinding | Promise<Problem[]>

/** What a walk has left out: only the functions of the user's, or the rest of the value. */
export type Skipped = 'userChecks' | 'rest'

/** What a warning is made from. A finished walk is one. */
export interface Outcome {
  problems: Finding[]
  skipped?: Skipped
}

/** The result of running one member on one value. The trial has failed if it has any problem. */
export interface Trial {
  place: Place
  problems: Finding[]
  pending: PendingResult[]
  /**
   * A cache for `previewOf` in report/explain.ts. Index 1 follows `lazy` members, and index 0 does
   * not.
   */
  previews?: Finding[][]
}

/** A finding that holds trials of its own. It counts as a failure once all of them have failed. */
export type NestedFinding = LazyFinding | RefFinding | UnionFinding

/**
 * The result of a `lazy` member. All places that hold the same value share one trial, so these may
 * form cycles.
 */
export interface LazyFinding {
  kind: 'lazy'
  place: Place
  trials: [Trial]
}

/** A failure of a value that is a ref. */
export interface RefFinding {
  kind: 'ref'
  place: Place
  trials: [Trial]
}

export interface UnionFinding {
  kind: 'union'
  place: Place
  trials: MemberTrial[]
  /** The rules of all members. Those that the value's tag rules out have no trial. */
  members: object[]
  /** Reads a field of the checked object. */
  peek(key: string): unknown
}

export interface MemberTrial extends Trial {
  rule: object
}

export const isNested = (finding: Finding | PendingResult): finding is NestedFinding =>
  'trials' in finding

export const isProblem = (finding: Finding): finding is Problem => 'fault' in finding

export const hasFailed = (trial: Trial): boolean => trial.problems.length > 0
