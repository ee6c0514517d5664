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

/**
 * Whether one part of an intersection only contributes fields. Vue's types, such as an element's
 * attributes, count as that, although their fields are not checked.
 */
function hasOnlyFields(part: Type, context: NodeContext): boolean {
  if (!(part.flags & TypeFlags.Object)) return !!(part.flags & TypeFlags.NonPrimitive)
  if (part.getSymbol()?.name === 'ThisType') return true
  if (classifySymbol(part.getSymbol(), context.program) !== 'framework')
    return !findSpecialConverter(part, context)
  return !part.getCallSignatures().length && !part.getConstructSignatures().length
}

/**
 * Converts an intersection. Object types are merged. Otherwise one part is checked, which is safe
 * because a valid value matches every part. Next to a primitive or an array, the other parts are
 * taken as a brand.
 */
export function intersectionToNode(type: IntersectionType, context: NodeContext): Node {
  if (isNever(type, context.checker)) return ANY
  if (type.types.every((part) => hasOnlyFields(part, context))) return objectToNode(type, context)
  const parts = type.types.map((part) => boundOf(part, context.checker))
  const primitive = parts.find((part) => part && (primitiveOf(part) || part.isLiteral()))
  if (primitive) return context.toNode(primitive)
  // An unconstrained type parameter may be a primitive or an array, with the other parts as its
  // brand. Nothing can be checked then.
  const [first] = parts.every((part) => !!part)
    ? [...parts].sort(
        (a, b) => Number(isPlain(a, type, context)) - Number(isPlain(b, type, context)),
      )
    : []
  return first ? context.toNode(first) : ANY
}

/**
 * Whether a part only adds fields. Such parts are sorted last, so that a type parameter's
 * constraint is preferred.
 */
const isPlain = (part: Type, whole: IntersectionType, context: NodeContext): boolean =>
  whole.types.includes(part) && hasOnlyFields(part, context)
