import type { Marked } from './raw.js'

/** One thing that is wrong with a value. It is worded late, since a union may discard it. */
export interface Problem {
  path: string
  say: () => string
  /** Set when the value as a whole was refused: the words that follow "should". */
  wanted?: () => string
}

/** The problems of a value, or `undefined` if it fits. */
export type Verdict = Problem[] | undefined

/** The state of one top-level check. Nothing outlives it, and a nested check has its own. */
export interface Call {
  props: object
  silent?: boolean
  /** The verdict rests on something that does not exist yet while a default is declared. */
  early?: boolean
}

export interface Check {
  /** `view` is the deep Vue proxy through which a component sees this raw value, if any. */
  (value: unknown, call: Call, view?: Marked): Verdict
  /** The same check, with unknown keys allowed. */
  loose?: Check
}
