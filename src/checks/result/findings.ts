// What a walk records. It decides the verdict, and becomes problems only if a warning is worded.
import type { Place } from './place.js'
import type { Problem } from './problem.js'

export type Finding = Problem | NestedFinding

/** What has passed for now: a finding whose trials are not all decided, or an async check. */
export type PendingResult = NestedFinding | Promise<Problem[]>

/** What came of running one member on one value. It has failed if it has a problem. */
export interface Trial {
  place: Place
  problems: Finding[]
  pending: PendingResult[]
  /** What explain.ts has made of its first problems: without those of a `lazy`, and with them. */
  previews?: Finding[][]
}

/** A finding that is a problem once all its trials have failed. */
export type NestedFinding = LazyFinding | RefFinding | UnionFinding

/** Every place that holds the same value shares the trial, so these may form cycles. */
export interface LazyFinding {
  kind: 'lazy'
  place: Place
  trials: [Trial]
}

/** The value that failed is a ref. */
export interface RefFinding {
  kind: 'ref'
  place: Place
  trials: [Trial]
}

export interface UnionFinding {
  kind: 'union'
  place: Place
  trials: MemberTrial[]
  /** How many members were not tried, since the value's tag rules them out. */
  skipped: number
  /** The union's tags, each with what the value has there. */
  readTags(): (Tag & { value: unknown })[]
}

export interface MemberTrial extends Trial {
  rule: object
}

/** A field such as `kind: oneOf(['img'])`, which says what member of a union a value is meant to be. */
export interface Tag {
  key: string
  /** For the rule of each member that has the tag, the lists of values that it takes there. */
  choices: Map<object, (readonly unknown[])[]>
  /** How many members it tells from all the others. */
  strength: number
}

export const isNested = (finding: Finding | PendingResult): finding is NestedFinding =>
  'trials' in finding

export const isProblem = (finding: Finding): finding is Problem => 'fault' in finding

export const hasFailed = (trial: Trial): boolean => trial.problems.length > 0
