import type { Declaration, Program, Type, TypeChecker } from 'typescript'
import type { Index, Node } from '../../table.js'

export const ANY: Node = { kind: 'any' }

// In a table, the next three nodes look like any other. open-keys/ recognizes them by identity.
/** The type `never`, which is not checked. */
export const NEVER: Node = { kind: 'any' }
/** A value that users may add to an interface. */
export const OPEN_ANY: Node = { kind: 'any' }
/** A key that users may add to an interface. */
export const OPEN_STRING: Node = { kind: 'native', name: 'string' }

/** What the functions that convert each kind of type need from the `NodeBuilder` in nodes.ts. */
export interface NodeContext {
  program: Program
  checker: TypeChecker
  /** True if the component has type parameters. */
  isGeneric: boolean
  /** Returns the index of a type's node. The node itself is filled in later. */
  refer(type: Type): Index
  /** Like `findObstacle`, and also records an unresolved name for the report on the prop. */
  hasObstacle(declarations: readonly Declaration[] | undefined): boolean
  add(node: Node): Index
  toNode(type: Type): Node
}
