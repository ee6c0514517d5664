import type { Type } from 'typescript'
import type { Node } from '../../table.js'
import { ts } from '../compilers.js'
import { ANY, type NodeContext } from './context.js'
import { isNever } from './fields.js'
import { holdsFlags, literalValueOf } from './literals.js'

const { TypeFlags } = ts

/** A longer list of literals is only a string or a number. */
const MAX_VALUES = 5000

/** The checker has `null` and `undefined` first, but people write them last. */
const nullishRank = ({ flags }: Type): number =>
  Number(!!(flags & (TypeFlags.Null | TypeFlags.Undefined)))

/** The literals of a union become one list, beside its other members. */
export function unionToNode(all: Type[], context: NodeContext): Node {
  const { checker } = context
  const members = all.filter((member) => !isNever(member, checker))
  if (members.length < 2) return members.length ? context.toNode(members[0]) : ANY
  const isTooLong = members.length > MAX_VALUES
  const hasFlags = holdsFlags(members, checker)
  const isBoolean = members.filter(({ flags }) => flags & TypeFlags.BooleanLiteral).length > 1
  const values = []
  const others = new Set<Type>()
  for (const member of members) {
    const value = literalValueOf(member, checker)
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
  const of = [...others]
    .sort((a, b) => nullishRank(a) - nullishRank(b))
    .map((one) => context.refer(one))
  if (listed.length) of.unshift(context.add({ kind: 'values', values: listed }))
  return { kind: 'union', of }
}
