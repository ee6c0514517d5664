import type { TupleType, TypeReference } from 'typescript'
import type { Node } from '../../table.js'
import { ts } from '../compilers.js'
import { ANY, type NodeContext } from './context.js'

const { ElementFlags } = ts

export function tupleToNode(type: TypeReference, context: NodeContext): Node {
  const { elementFlags, minLength } = type.target as TupleType
  if (elementFlags.some((flags) => flags & ElementFlags.Variadic)) {
    return { kind: 'array', of: [context.add(ANY)] }
  }
  const items = context.checker.getTypeArguments(type).slice(0, elementFlags.length)
  const of = items.map((item) => context.refer(item))
  const at = elementFlags.findIndex((flags) => flags & ElementFlags.Rest)
  if (at >= 0) return { kind: 'tuple', of, rest: { at, minLength } }
  if (minLength === of.length) return { kind: 'tuple', of }
  // A tuple with optional items becomes a union with one tuple for each possible length.
  const lengths = Array.from({ length: of.length - minLength + 1 }, (_, more) => minLength + more)
  return {
    kind: 'union',
    of: lengths.map((end) => context.add({ kind: 'tuple', of: of.slice(0, end) })),
  }
}
