import type { Type } from 'typescript'
import type { Node } from '../../table.js'
import { ts } from '../compilers.js'
import { OPEN_VALUE } from '../programs/open-keys.js'
import { ANY, type NodeContext } from './context.js'
import { isNever } from './fields.js'
import { holdsFlags, isOpenLiteral, literalValueOf } from './literals.js'

const { TypeFlags } = ts

/** A union with more literals than this accepts any string or number in their place. */
const MAX_VALUES = 5000

/** Sorts `null` and `undefined` last, as people write them. The checker lists them first. */
const nullishRank = ({ flags }: Type): number =>
  Number(!!(flags & (TypeFlags.Null | TypeFlags.Undefined)))

/** Converts a union. Its literals are merged into one `values` node. */
export function unionToNode(all: Type[], context: NodeContext): Node {
  const { checker } = context
  const members = all.filter((member) => !isNever(member, checker))
  if (members.length < 2) return members.length ? context.toNode(members[0]) : ANY
  const openLiterals = members.filter(isOpenLiteral)
  if (openLiterals.some(({ value }) => value === OPEN_VALUE)) return ANY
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
  const of = [...others]
    .sort((a, b) => nullishRank(a) - nullishRank(b))
    .map((one) => context.refer(one))
  if (listed.length) of.unshift(context.add({ kind: 'values', values: listed }))
  return { kind: 'union', of }
}
