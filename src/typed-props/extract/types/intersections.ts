import type { IntersectionType, Type } from 'typescript'
import type { Node } from '../../table.js'
import { ts } from '../compilers.js'
import { ANY, type NodeContext } from './context.js'
import { isNever } from './fields.js'
import { boundOf } from './generics.js'
import { primitiveOf } from './literals.js'
import { objectToNode } from './objects.js'
import { classifySymbol } from './origin.js'
import { findSpecialConverter } from './special.js'

const { TypeFlags } = ts

/** Vue's types, such as that of an element's attributes, add only fields that are not checked. */
function hasOnlyFields(part: Type, context: NodeContext): boolean {
  if (!(part.flags & TypeFlags.Object)) return !!(part.flags & TypeFlags.NonPrimitive)
  if (part.getSymbol()?.name === 'ThisType') return true
  if (classifySymbol(part.getSymbol(), context.program) !== 'framework')
    return !findSpecialConverter(part, context)
  return !part.getCallSignatures().length && !part.getConstructSignatures().length
}

/** A value fits every part, so one part is a sound check. Beside a primitive or a list, the rest is a brand. */
export function intersectionToNode(type: IntersectionType, context: NodeContext): Node {
  if (isNever(type, context.checker)) return ANY
  if (type.types.every((part) => hasOnlyFields(part, context))) return objectToNode(type, context)
  const parts = type.types.map((part) => boundOf(part, context.checker))
  const primitive = parts.find((part) => part && (primitiveOf(part) || part.isLiteral()))
  if (primitive) return context.toNode(primitive)
  // A type parameter may turn out to be a primitive or an array, with the rest as its brand.
  const [first] = parts.every((part) => !!part)
    ? [...parts].sort(
        (a, b) => Number(isPlain(a, type, context)) - Number(isPlain(b, type, context)),
      )
    : []
  return first ? context.toNode(first) : ANY
}

/** The constraint of a type parameter comes before the fields that are added to it. */
const isPlain = (part: Type, whole: IntersectionType, context: NodeContext): boolean =>
  whole.types.includes(part) && hasOnlyFields(part, context)
