// The checker's types as the nodes of a table. Each node takes at least all that its type takes.
import type { ObjectType, Program, TupleType, Type, TypeChecker, TypeReference } from 'typescript'
import type { Index, Node } from '../table.js'
import { holdsFlags, primitiveOf, valueOf } from './literals.js'
import { isOptional, typeOfField } from './macros.js'
import { isCheckable, originOf } from './origin.js'
import { ts } from './tools.js'

const { ElementFlags, ObjectFlags, TypeFlags } = ts

/** Past these, a type is too large to follow. Those nearest to the props come first. */
const MAX_NODES = 1000
const MAX_FIELDS = 500
const MAX_VALUES = 5000

const ANY: Node = { kind: 'any' }

const COLLECTIONS = new Map<string | undefined, 'set' | 'map'>([
  ['Set', 'set'],
  ['ReadonlySet', 'set'],
  ['Map', 'map'],
  ['ReadonlyMap', 'map'],
])

const isObjectType = (type: Type): type is ObjectType => !!(type.flags & TypeFlags.Object)

export class Nodes {
  private readonly nodes: Node[] = []
  private readonly indexes = new Map<Type, Index>()
  private readonly checker: TypeChecker

  constructor(
    private readonly program: Program,
    /** The component has type parameters. */
    private readonly isGeneric: boolean,
  ) {
    this.checker = program.getTypeChecker()
  }

  /** The index of a type's node, which `finish` fills in. */
  refer(type: Type): Index {
    const known = this.indexes.get(type)
    if (known !== undefined) return known
    const isTooFar = this.nodes.length > MAX_NODES && !primitiveOf(type)
    if (isTooFar && !(type.flags & TypeFlags.Any)) return this.refer(this.checker.getAnyType())
    const index = this.add(ANY)
    this.indexes.set(type, index)
    return index
  }

  finish(): Node[] {
    // A map's loop also takes what is added on the way.
    for (const [type, index] of this.indexes) this.nodes[index] = this.toNode(type)
    return this.nodes
  }

  private add(node: Node): Index {
    return this.nodes.push(node) - 1
  }

  private referAll(types: readonly Type[]): Index[] {
    return types.map((type) => this.refer(type))
  }

  private toNode(type: Type): Node {
    const value = valueOf(type, this.checker)
    if (value !== undefined) return { kind: 'values', values: [value] }
    const name = primitiveOf(type)
    if (name) return { kind: 'native', name }
    if (type.isUnion()) return this.unionOf(type.types)
    if (type.isIntersection() && !type.types.every((part) => this.isPlain(part))) {
      return this.intersectionOf(type.types)
    }
    if (type.isIntersection()) return this.fieldsOf(type)
    if (isObjectType(type)) return this.specialOf(type) ?? this.fieldsOf(type)
    const constraint = this.constraintOf(type)
    return constraint ? this.toNode(constraint) : ANY
  }

  /** For `T` and `T['id']`. The checker's constraint of a conditional type may be too narrow. */
  private constraintOf(type: Type): Type | undefined {
    const isField = 'indexType' in type && (type.indexType as Type).isLiteral()
    if (!(type.flags & TypeFlags.TypeParameter) && !isField) return
    const constraint = this.checker.getBaseConstraintOfType(type)
    return constraint === type ? undefined : constraint
  }

  private unionOf(members: Type[]): Node {
    const { checker } = this
    const isTooLong = members.length > MAX_VALUES
    const hasFlags = holdsFlags(members, checker)
    const isBoolean = members.filter(({ flags }) => flags & TypeFlags.BooleanLiteral).length > 1
    const values = []
    const others = new Set<Type>()
    for (const member of members) {
      const value = valueOf(member, checker)
      if (value === undefined) others.add(member)
      else if (typeof value === 'string' && isTooLong) others.add(checker.getStringType())
      else if (typeof value === 'number' && (isTooLong || hasFlags))
        others.add(checker.getNumberType())
      else values.push(value)
    }
    if (!others.size) return { kind: 'values', values }
    // Beside other types, `true | false` reads better as `boolean`.
    const listed = values.filter((value) => !isBoolean || typeof value !== 'boolean')
    if (isBoolean) others.add(checker.getBooleanType())
    // The checker has `null` and `undefined` first, but people write them last.
    const isNothing = ({ flags }: Type): number =>
      Number(!!(flags & (TypeFlags.Null | TypeFlags.Undefined)))
    const of = this.referAll([...others].sort((a, b) => isNothing(a) - isNothing(b)))
    if (listed.length) of.unshift(this.add({ kind: 'values', values: listed }))
    return { kind: 'union', of }
  }

  /** A value fits every part, so one part is a sound check. A brand does not exist at run time. */
  private intersectionOf(parts: Type[]): Node {
    const isBrand = (part: Type): number => Number(this.isPlain(part))
    const ranked = parts
      .map((part) => this.constraintOf(part) ?? part)
      .sort((a, b) => isBrand(a) - isBrand(b))
    // A type parameter may turn out to be a primitive or an array, with the rest as its brand.
    if (
      ranked.some(
        (part) =>
          !(part.flags & (TypeFlags.StructuredType | TypeFlags.Literal)) && !primitiveOf(part),
      )
    )
      return ANY
    const nodes = ranked.map((part) => this.toNode(part))
    return nodes.find(({ kind }) => kind !== 'any') ?? ANY
  }

  private isPlain(type: Type): boolean {
    return isObjectType(type) && !this.specialOf(type)
  }

  /** The node of an object type that is not told by its fields. */
  private specialOf(type: ObjectType): Node | undefined {
    const { checker } = this
    if (checker.isTupleType(type)) return this.tupleOf(type as TypeReference)
    if (this.isGenericMapping(type)) return ANY
    const item = type.getNumberIndexType()
    if (item && checker.isArrayLikeType(type)) return { kind: 'array', of: [this.refer(item)] }

    // `Record` and `Readonly` are declared by the platform, but what they give is the user's.
    const origin =
      type.objectFlags & ObjectFlags.Mapped ? 'user' : originOf(type.getSymbol(), this.program)
    if (origin === 'vue') return ANY
    const isCallable = type.getCallSignatures().length || type.getConstructSignatures().length
    if (isCallable) return { kind: 'native', name: 'function' }
    if (origin === 'platform') return this.platformOf(type)
    const isClass = (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class
    return isClass ? this.opaque(type) : undefined
  }

  /** The keys of `Record<K, V>` are not known while `K` is not, and the checker keeps it as written. */
  private isGenericMapping(type: ObjectType): boolean {
    if (!this.isGeneric || !(type.objectFlags & ObjectFlags.Mapped)) return false
    const written = this.checker.typeToTypeNode(type, undefined, ts.NodeBuilderFlags.InTypeAlias)
    return !written || !ts.isTypeLiteralNode(written)
  }

  private platformOf(type: ObjectType): Node {
    const name = type.getSymbol()?.name
    if (name === 'Date') return { kind: 'native', name }
    if (name === 'Function') return { kind: 'native', name: 'function' }
    const kind = COLLECTIONS.get(name)
    if (!kind) return this.opaque(type)
    return { kind, of: this.referAll(this.checker.getTypeArguments(type as TypeReference)) }
  }

  private opaque(type: Type): Node {
    return { kind: 'opaque', name: this.checker.typeToString(type) }
  }

  private tupleOf(type: TypeReference): Node {
    const { elementFlags, minLength } = type.target as TupleType
    if (elementFlags.some((flags) => flags & ElementFlags.Variadic)) {
      return { kind: 'array', of: [this.add(ANY)] }
    }
    const of = this.referAll(this.checker.getTypeArguments(type).slice(0, elementFlags.length))
    if (elementFlags.some((flags) => flags & ElementFlags.Rest)) {
      return { kind: 'array', of: [this.add({ kind: 'union', of })] }
    }
    if (minLength === of.length) return { kind: 'tuple', of }
    const lengths = Array.from({ length: of.length - minLength + 1 }, (_, more) => minLength + more)
    return {
      kind: 'union',
      of: lengths.map((end) => this.add({ kind: 'tuple', of: of.slice(0, end) })),
    }
  }

  private fieldsOf(type: Type): Node {
    const { checker } = this
    const all = type.getProperties()
    const fields = all.filter((field) => isCheckable(field, this.program))
    if (fields.length > MAX_FIELDS) return this.opaque(type)
    const rest = type.getStringIndexType()
    if (!fields.length) return all.length ? this.opaque(type) : this.recordOf(type)
    return {
      kind: 'object',
      keys: fields.map(({ name }) => name),
      of: this.referAll(fields.map((field) => typeOfField(field, checker))),
      required: fields.filter((field) => !isOptional(field)).map(({ name }) => name),
      // In an intersection, the signature of one part may be at odds with the fields of another.
      rest: rest && !type.isIntersection() ? this.refer(rest) : undefined,
      isWeak:
        all.length === fields.length &&
        all.every(isOptional) &&
        !checker.getIndexInfosOfType(type).length,
    }
  }

  private recordOf(type: Type): Node {
    const byString = type.getStringIndexType()
    // TypeScript lets every object be a `Record<string, any>`.
    if (byString && byString.flags & TypeFlags.Any) return { kind: 'native', name: 'object' }
    if (byString) return { kind: 'record', of: [this.refer(byString)] }
    const byNumber = type.getNumberIndexType()
    return byNumber ? { kind: 'numberRecord', of: [this.refer(byNumber)] } : this.opaque(type)
  }
}
