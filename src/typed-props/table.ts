// The types of one component's props, as JSON. `read/` makes it in Node, and `page/` builds checks from it.
//
// A library's build holds tables, so every later release has to read this format. A new kind of node
// keeps the version, since a kind that is unknown takes anything. So does a new key that a reader can
// overlook without refusing a valid value. Any other change needs a new version, read beside this one.
export const VERSION = 1

/** Vue rewrites the values of these props before a component gets them, so they are not checked. */
export const REWRITTEN_PROPS = ['class', 'style']

/** The position of a node in its table. Nodes refer to one another by it, so that recursion ends. */
export type Index = number

export type Primitive = 'bigint' | 'boolean' | 'number' | 'string' | 'symbol'

export interface NativeNode {
  kind: 'native'
  name: Primitive | 'function' | 'null' | 'undefined'
}

export interface ValuesNode {
  kind: 'values'
  values: (string | number | boolean)[]
}

/** A template literal type. There is a hole between each two texts. */
export interface PatternNode {
  kind: 'pattern'
  texts: string[]
  holes: ('bigint' | 'number' | 'string')[]
}

/** A type whose values are not looked into, such as one of the DOM. It takes every object. */
export interface InstanceNode {
  kind: 'instance'
  name: string
  /** The primitives that fit it too. */
  takes?: Primitive[]
  /** Keys that an object has to have all the same. */
  has?: string[]
}

export interface ObjectNode {
  kind: 'object'
  /** What to call a type that is not told by its fields, such as a class. */
  name?: string
  /** The primitives that fit it too, as a string fits `{ length: number }`. */
  takes?: Primitive[]
  keys: string[]
  /** For each key, its type. After those, the type of the keys and that of the values of each index signature. */
  of: Index[]
  /** The keys that may be absent. */
  optional?: string[]
  /** An object with any of these methods was made by an installed package, and is not read. */
  methods?: string[]
  /** It has only optional fields, and TypeScript then asks for one of them. */
  isWeak?: boolean
}

export interface TupleNode {
  kind: 'tuple'
  of: Index[]
  /** Which of those may repeat, and how many items there are at least. */
  rest?: { at: number; minLength: number }
}

/** The members of a union, or the items of a container. A map has its keys first. */
export interface ListNode {
  kind: 'union' | 'array' | 'set' | 'map'
  of: Index[]
}

export type Node = { isRecursive?: boolean } & (
  | { kind: 'any' }
  | NativeNode
  | ValuesNode
  | PatternNode
  | InstanceNode
  | ObjectNode
  | TupleNode
  | ListNode
)

export interface TableProp {
  name: string
  /** The type as TypeScript writes it, which opens a warning. */
  text: string
  type: Index
  /** The type of the props requires it, which its definition may not say. */
  isRequired?: boolean
}

export interface Table {
  version: number
  /** Where the component is declared, from the root of its project. */
  file: string
  /** The name of the library that has shipped it. */
  package?: string
  /** By `<script setup>`, or by `defineComponent` with options or with a function. */
  form: 'setup' | 'options' | 'function'
  /** Without `strictNullChecks`, every type takes `null` and `undefined`. */
  isStrict: boolean
  props: TableProp[]
  /** Several tables may share them. */
  nodes: Node[]
}

/** The tables of a library, with their nodes in one list. */
export interface Pool {
  nodes: Node[]
  tables: Omit<Table, 'nodes'>[]
}

/** Where the check of a derived `validator` comes from. The validator may be of another release. */
export interface Derived {
  table: Table | undefined
  name: string
}

export const derivedFrom = (validator: unknown): Derived | undefined =>
  Object(validator)._vueTypes_derived?.()
