import type { Declaration, Program, Type, TypeChecker } from 'typescript'
import type { Index, Node } from '../../table.js'

export const ANY: Node = { kind: 'any' }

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
