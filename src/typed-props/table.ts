// The types of one component's props, as JSON. `read/` makes it in Node, and `page/` builds checks from it.

/** The position of a node in its table. Nodes refer to one another by it, so that recursion ends. */
export type Index = number

export type NativeName =
  | 'bigint'
  | 'boolean'
  | 'Date'
  | 'function'
  | 'null'
  | 'number'
  | 'object'
  | 'string'
  | 'symbol'
  | 'undefined'

export interface ObjectNode {
  kind: 'object'
  keys: string[]
  /** For each key, its type. */
  of: Index[]
  required: string[]
  /** The type of its string index signature. */
  rest?: Index
  /** It has only optional fields, and TypeScript then asks for one of them in what is no plain object. */
  isWeak: boolean
}

export type Node =
  | { kind: 'any' }
  | { kind: 'native'; name: NativeName }
  /** A type that is not looked into. It takes all but `null` and `undefined`. */
  | { kind: 'opaque'; name: string }
  | { kind: 'values'; values: (string | number | boolean)[] }
  | { kind: 'union' | 'array' | 'tuple' | 'set' | 'map' | 'record' | 'numberRecord'; of: Index[] }
  | ObjectNode

export interface Table {
  /** `text` is the type as TypeScript writes it, which opens a warning. */
  props: { name: string; text: string; type: Index }[]
  nodes: Node[]
  /** The nodes that lead back to themselves. */
  recursive: Index[]
  /** Without `strictNullChecks`, every type takes `null` and `undefined`. */
  isStrict: boolean
}
