import type { Type } from 'typescript'
import type { Index, Node } from '../../table.js'
import { ts } from '../compilers.js'
import { OPEN_VALUE } from '../open-keys/placeholder.js'
import { NEVER, OPEN_ANY, type NodeContext } from './context.js'
import { isNever, isOptional } from './fields.js'
import { classifySymbol } from './origin.js'
import { displayNameOf } from './special.js'
import { holdsFlags, isOpenLiteral, literalValueOf } from './literals.js'

const { TypeFlags } = ts

/** A union with more literals than this accepts any string or number in their place. */
const MAX_VALUES = 5000

/** Sorts `null` and `undefined` last, as people write them. The checker lists them first. */
const nullishRank = ({ flags }: Type): number =>
  Number(!!(flags & (TypeFlags.Null | TypeFlags.Undefined)))

/** Whether this is a `Ref`, a `ComputedRef` or the like. They all have a brand that Vue declares. */
const isRefType = (type: Type, { program }: NodeContext): boolean =>
  type
    .getProperties()
    .some(
      (field) =>
        field.name.startsWith('__@RefSymbol') &&
        !isOptional(field) &&
        classifySymbol(field, program) === 'framework',
    )

/** Converts a union. Its literals are merged into one `values` node. */
export function unionToNode(all: Type[], context: NodeContext): Node {
  const { checker } = context
  const members = all.filter((member) => !isNever(member, checker))
  if (members.length < 2) return members.length ? context.toNode(members[0]) : NEVER
  const openLiterals = members.filter(isOpenLiteral)
  if (openLiterals.some(({ value }) => value === OPEN_VALUE)) return OPEN_ANY
  const isTooLong = members.length > MAX_VALUES
  const takesAnyString = isTooLong || openLiterals.length > 0
  const hasFlags = holdsFlags(members, checker)
  const isBoolean = members.filter(({ flags }) => flags & TypeFlags.BooleanLiteral).length > 1
  // An enum and a literal may have the same value.
  const values = new Set<string | number | boolean>()
  const others = new Set<Type>()
  for (const member of members) {
    const value = literalValueOf(member, checker)
    if (value === undefined) others.add(member)
    else if (typeof value === 'string' && takesAnyString) others.add(checker.getStringType())
    else if (typeof value === 'number' && (isTooLong || hasFlags))
      others.add(checker.getNumberType())
    else values.add(value)
  }
  if (!others.size) return { kind: 'values', values: [...values] }
  // Next to other types, `true | false` is easier to read as `boolean`.
  const listed = [...values].filter((value) => !isBoolean || typeof value !== 'boolean')
  if (isBoolean) others.add(checker.getBooleanType())
  if (takesAnyString && others.size === 1 && !listed.length) return context.toNode([...others][0])
  // Vue's types accept any object. In `MaybeRef<T>`, that would leave a plain `T` unchecked, and so would
  // the function that Vue declares for `MaybeRefOrGetter<T>`.
  const refs = members.filter((one) => isRefType(one, context))
  const isMaybeRef =
    refs.length > 0 && members.some((one) => !nullishRank(one) && !refs.includes(one))
  function referMember(member: Type): Index {
    if (isMaybeRef && refs.includes(member))
      return context.add({
        kind: 'instance',
        name: displayNameOf(member, context),
        has: ['__v_isRef'],
      })
    const isGetter =
      isMaybeRef && member.getCallSignatures().length && !member.getProperties().length
    return isGetter ? context.add({ kind: 'native', name: 'function' }) : context.refer(member)
  }
  const of = [...others].sort((a, b) => nullishRank(a) - nullishRank(b)).map(referMember)
  if (listed.length) of.unshift(context.add({ kind: 'values', values: listed }))
  return { kind: 'union', of }
}
