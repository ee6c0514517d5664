// Converts the checker's types into the nodes of a table. A node may accept more values than its
// type, but never fewer.
import type { Declaration, Program, Type, TypeChecker } from 'typescript'
import type { Index, Node } from '../../table.js'
import { ts } from '../compilers.js'
import { isInstalled } from '../programs/configs.js'
import { OPEN_VALUE } from '../open-keys/placeholder.js'
import { ANY, NEVER, OPEN_ANY, OPEN_STRING, type NodeContext } from './context.js'
import { isIgnoredType } from './doc-tags.js'
import { boundOf } from './generics.js'
import { intersectionToNode } from './intersections.js'
import { isOpenLiteral, patternToNode, primitiveOf, literalValueOf } from './literals.js'
import { objectToNode } from './objects.js'
import { findObstacle } from './obstacles.js'
import { markRecursion, reachableFrom } from './recursion.js'
import { findSpecialConverter } from './special.js'
import { unionToNode } from './unions.js'

const { TypeFlags } = ts

/**
 * Further types become `any`. Types are visited breadth-first, so the deepest ones are left
 * unchecked.
 */
const MAX_NODES = 1000

export class NodeBuilder implements NodeContext {
  private readonly nodes: Node[] = []
  private readonly indexes = new Map<Type, Index>()
  /** The index of the node that `finish` is filling in. */
  private current: Index = 0
  private readonly unresolvedNames = new Map<Index, string>()
  private readonly errors = new Map<Index, string>()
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

  /** Returns the index of a node that accepts a value of any of these types. */
  referAny(types: Type[]): Index {
    if (types.length === 1) return this.refer(types[0])
    const members = types.flatMap((type) => (type.isUnion() ? type.types : type))
    return this.add(unionToNode([...new Set(members)], this))
  }

  hasObstacle(declarations: readonly Declaration[] | undefined): boolean {
    const obstacle = findObstacle(declarations, this.program)
    // The author cannot fix a name that does not resolve inside an installed package.
    const isOwn = declarations?.some((one) => !isInstalled(one.getSourceFile().fileName))
    if (obstacle?.reason === 'unresolved' && isOwn) {
      this.unresolvedNames.set(this.current, obstacle.name)
    }
    return !!obstacle
  }

  add(node: Node): Index {
    return this.nodes.push(node) - 1
  }

  toNode(type: Type): Node {
    if (isIgnoredType(type.getSymbol())) return ANY
    if (isOpenLiteral(type)) return type.value === OPEN_VALUE ? OPEN_ANY : OPEN_STRING
    if (type.flags & TypeFlags.Never) return NEVER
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
    // Iterating a `Map` also visits the entries that are added during the loop.
    for (const [type, index] of this.indexes) {
      this.current = index
      try {
        this.nodes[index] = this.toNode(type)
      } catch (error) {
        this.errors.set(index, String(error))
      }
    }
    return markRecursion(this.nodes)
  }

  /** After `finish`, returns a name that does not resolve anywhere inside the type at `start`. */
  findUnresolvedName(start: Index): string | undefined {
    return this.findInside(start, this.unresolvedNames)
  }

  /** After `finish`, returns an error that was thrown anywhere inside the type at `start`. */
  findError(start: Index): string | undefined {
    return this.findInside(start, this.errors)
  }

  private findInside(start: Index, texts: Map<Index, string>): string | undefined {
    if (!texts.size) return
    return reachableFrom([start], this.nodes)
      .map((index) => texts.get(index))
      .find(Boolean)
  }
}
