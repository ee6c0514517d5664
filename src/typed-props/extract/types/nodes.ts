// The checker's types as the nodes of a table. Each node takes at least all that its type takes.
import type { Program, Type, TypeChecker } from 'typescript'
import type { Index, Node } from '../../table.js'
import { ts } from '../compilers.js'
import { ANY, type NodeContext } from './context.js'
import { boundOf } from './generics.js'
import { intersectionToNode } from './intersections.js'
import { patternToNode, primitiveOf, literalValueOf } from './literals.js'
import { objectToNode } from './objects.js'
import { markRecursion } from './recursion.js'
import { findSpecialConverter } from './special.js'
import { unionToNode } from './unions.js'

const { TypeFlags } = ts

/** Past this, types are too many to follow. Those nearest to the props come first. */
const MAX_NODES = 1000

export class NodeBuilder implements NodeContext {
  private readonly nodes: Node[] = []
  private readonly indexes = new Map<Type, Index>()
  readonly checker: TypeChecker

  constructor(
    readonly program: Program,
    readonly isGeneric: boolean,
  ) {
    this.checker = program.getTypeChecker()
  }

  refer(type: Type): Index {
    const known = this.indexes.get(type)
    if (known !== undefined) return known
    const isTooFar = this.nodes.length > MAX_NODES && !primitiveOf(type)
    if (isTooFar && !(type.flags & TypeFlags.Any)) return this.refer(this.checker.getAnyType())
    const index = this.add(ANY)
    this.indexes.set(type, index)
    return index
  }

  /** The index of a node that takes what any of these types takes. */
  referAny(types: Type[]): Index {
    if (types.length === 1) return this.refer(types[0])
    const members = types.flatMap((type) => (type.isUnion() ? type.types : type))
    return this.add(unionToNode([...new Set(members)], this))
  }

  add(node: Node): Index {
    return this.nodes.push(node) - 1
  }

  toNode(type: Type): Node {
    const value = literalValueOf(type, this.checker)
    if (value !== undefined) return { kind: 'values', values: [value] }
    const name = primitiveOf(type)
    if (name) return patternToNode(type) ?? { kind: 'native', name }
    if (type.flags & TypeFlags.NonPrimitive) return { kind: 'instance', name: 'Object' }
    if (type.isUnion()) return unionToNode(type.types, this)
    if (type.isIntersection()) return intersectionToNode(type, this)
    if (type.flags & TypeFlags.Object)
      return findSpecialConverter(type, this)?.() ?? objectToNode(type, this)
    const bound = boundOf(type, this.checker)
    return bound && bound !== type ? this.toNode(bound) : ANY
  }

  finish(): Node[] {
    // A map's loop also takes what is added on the way.
    for (const [type, index] of this.indexes) this.nodes[index] = this.toNode(type)
    return markRecursion(this.nodes)
  }
}
