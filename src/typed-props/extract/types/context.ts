import type { Declaration, Program, Type, TypeChecker } from 'typescript'
import type { Index, Node } from '../../table.js'

export const ANY: Node = { kind: 'any' }

/** What the reader of each kind of type gets from nodes.ts. */
export interface NodeContext {
  program: Program
  checker: TypeChecker
  /** The component has type parameters. */
  isGeneric: boolean
  /** The index of a type's node, which is filled in later. */
  refer(type: Type): Index
  /** Like `findObstacle`, and also records an unresolved name for the report on the prop. */
  hasObstacle(declarations: readonly Declaration[] | undefined): boolean
  add(node: Node): Index
  toNode(type: Type): Node
}
