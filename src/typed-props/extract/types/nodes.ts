// The checker's types as the nodes of a table. Each node takes at least all that its type takes.
import type { Program, Type, TypeChecker } from 'typescript'
import type { Index, Node } from '../../table.js'
import { ts } from '../compilers.js'
import { ANY, type Context } from './context.js'
import { boundOf } from './generics.js'
import { intersectionOf } from './intersections.js'
import { patternOf, primitiveOf, valueOf } from './literals.js'
import { fieldsOf } from './objects.js'
import { markRecursion } from './recursion.js'
import { specialOf } from './special.js'
import { unionOf } from './unions.js'

const { TypeFlags } = ts

/** Past this, types are too many to follow. Those nearest to the props come first. */
const MAX_NODES = 1000

export class Nodes implements Context {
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
    return this.add(unionOf([...new Set(members)], this))
  }

  add(node: Node): Index {
    return this.nodes.push(node) - 1
  }

  toNode(type: Type): Node {
    const value = valueOf(type, this.checker)
    if (value !== undefined) return { kind: 'values', values: [value] }
    const name = primitiveOf(type)
    if (name) return patternOf(type) ?? { kind: 'native', name }
    if (type.flags & TypeFlags.NonPrimitive) return { kind: 'instance', name: 'Object' }
    if (type.isUnion()) return unionOf(type.types, this)
    if (type.isIntersection()) return intersectionOf(type, this)
    if (type.flags & TypeFlags.Object) return specialOf(type, this)?.() ?? fieldsOf(type, this)
    const bound = boundOf(type, this.checker)
    return bound && bound !== type ? this.toNode(bound) : ANY
  }

  finish(): Node[] {
    // A map's loop also takes what is added on the way.
    for (const [type, index] of this.indexes) this.nodes[index] = this.toNode(type)
    return markRecursion(this.nodes)
  }
}
