/** Where a member was written, for a warning about that member. */
export interface Position {
  /** The function that it was passed to. A field of a shape has none. */
  callee?: string
  /** The name of a field or a parameter, or the index in a list. Without it, a warning names the callee. */
  key?: string
  /** Which argument it is, if the function has several. */
  argument?: 'first' | 'second'
}

/** What is wrong with a member: it lacks `schema()` or `shape()`, is an enum, or is no type at all. */
export type Mistake = 'schema' | 'shape' | 'enum' | 'notType'
