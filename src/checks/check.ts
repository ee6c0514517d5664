import type { Props } from '../prop/types.js'

/** One thing that is wrong with a value. It is worded late, since a union may discard it. */
export interface Problem {
  path: PropertyKey[]
  say: () => string
  /** Set when the value as a whole was refused: the words that follow "should". */
  wanted?: () => string
}

/** The problems of a value, or `undefined` if it fits. */
export type Verdict = Problem[] | undefined

/** The state of one top-level check. Nothing outlives it, and a nested check has its own. */
export interface Call {
  props: Props
  /** Prints a remark about a definition, once for each `subject`, when the check is over. */
  notices?: Map<object, string>
  /** The verdict rests on something that does not exist yet while a default is declared. */
  premature?: boolean
}

/** Present below a deep Vue proxy: turns a raw object into the proxy that a component sees. */
export interface View {
  <T>(raw: T): T
  isReadonly?: boolean
}

export interface Check {
  (value: unknown, call: Call, view?: View): Verdict
  /** It explains a value of the wrong type better than a list of constructors does. */
  explainsType?: boolean
  /** The same check, with unknown keys allowed. */
  loose?: Check
}
