// A table holds the types of one component's props, as JSON. extract/ creates it in Node, and
// runtime/ builds checks from it.
//
// Published libraries contain tables, so every later release has to read this format. A new kind of
// node keeps the version, because a reader accepts any value for a kind that it does not know. So
// does a new key that a reader can ignore without refusing a valid value. Any other change needs a
// new version, and support for this one has to stay.
export const VERSION = 1

/** Vue rewrites the values of these props before a component gets them, so they are not checked. */
export const REWRITTEN_PROPS = ['class', 'style']

/**
 * The position of a node in its table. Nodes refer to one another by index, which allows recursive
 * types.
 */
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

/** A template literal type. There is one hole, such as `${number}`, between each two texts. */
export interface PatternNode {
  kind: 'pattern'
  texts: string[]
  holes: ('bigint' | 'number' | 'string')[]
}

/** A type whose values are not inspected, such as a DOM type. It accepts every object. */
export interface InstanceNode {
  kind: 'instance'
  name: string
  /** The primitives that it accepts too. */
  takes?: Primitive[]
  /** The keys that an object must have nevertheless. */
  has?: string[]
}

export interface ObjectNode {
  kind: 'object'
  /** The name for messages, if the fields alone do not describe the type, as with a class. */
  name?: string
  /** The primitives that it accepts too, as `{ length: number }` accepts a string. */
  takes?: Primitive[]
  keys: string[]
  /**
   * The type of each key. These are followed by two entries for each index signature: its key type
   * and its value type.
   */
  of: Index[]
  /** The keys that may be absent. */
  optional?: string[]
  /** An object with any of these methods was made by an installed package, and is not read. */
  methods?: string[]
  /**
   * True if all fields are optional. TypeScript calls this a weak type, and requires one of the
   * fields to be present.
   */
  isWeak?: boolean
}

export interface TupleNode {
  kind: 'tuple'
  of: Index[]
  /** For a tuple with a rest element: the position of that element, and the minimum length. */
  rest?: { at: number; minLength: number }
}

/**
 * A union with its members, or a container with the type of its items. A map has its key type
 * first.
 */
export interface ListNode {
  kind: 'union' | 'array' | 'set' | 'map'
  of: Index[]
}

/** Makes an object or a tuple refuse the values that have one of these tags. */
export interface ExceptTags {
  key: string
  values: ValuesNode['values']
}

export type Node = { isRecursive?: boolean; except?: ExceptTags } & (
  | { kind: 'any' }
  | NativeNode
  | ValuesNode
  | PatternNode
  | InstanceNode
  | ObjectNode
  | TupleNode
  | ListNode
)

/** Returns a node whose children have been moved to other indexes. */
export const mapChildren = (node: Node, move: (index: Index) => Index): Node =>
  'of' in node ? { ...node, of: node.of.map(move) } : node

export interface TableProp {
  name: string
  /** The type as TypeScript prints it. A warning starts with this text. */
  text: string
  type: Index
  /** True if the type of the props requires this one. The prop's definition may not say so. */
  isRequired?: boolean
}

export interface Table {
  version: number
  /** The file that declares the component, relative to the root of its project. */
  file: string
  /** The name of the library whose build contains the table. */
  package?: string
  /**
   * How the component is declared: by `<script setup>`, or by `defineComponent` with options or
   * with a function.
   */
  form: 'setup' | 'options' | 'function'
  /** False without `strictNullChecks`, where every type accepts `null` and `undefined`. */
  isStrict: boolean
  props: TableProp[]
  /** The nodes that the props refer to. Several tables may share one list. */
  nodes: Node[]
}

/** The tables of a library, with all their nodes in one list. */
export interface Pool {
  nodes: Node[]
  tables: Omit<Table, 'nodes'>[]
}

/**
 * The table and the prop that a generated `validator` checks. That validator may be from another
 * release.
 */
export interface Derived {
  table: Table | undefined
  name: string
}

export const derivedFrom = (validator: unknown): Derived | undefined =>
  Object(validator)._vueTypes_derived?.()
