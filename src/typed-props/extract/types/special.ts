// Converts the object types that are not checked by their fields: arrays, collections, functions
// and types that are not inspected.
import type { Type, TypeReference } from 'typescript'
import type { InstanceNode, Node } from '../../table.js'
import { ANY, type NodeContext } from './context.js'
import { isGenericMapping, isMapping } from './generics.js'
import { primitivesTakenBy } from './literals.js'
import { isTimer, classifySymbol } from './origin.js'
import { typeToText } from './text.js'
import { tupleToNode } from './tuples.js'

const FUNCTION_NODE: Node = { kind: 'native', name: 'function' }

const COLLECTIONS = new Map<string | undefined, 'set' | 'map'>([
  ['Set', 'set'],
  ['ReadonlySet', 'set'],
  ['Map', 'map'],
  ['ReadonlyMap', 'map'],
])

/**
 * Returns the name of a type for messages. TypeScript's `Object` accepts primitives and Vue's does
 * not, so it is shown as `{}`.
 */
export const displayNameOf = (type: Type, { checker }: NodeContext): string =>
  typeToText(type, checker).replace(/^Object$/, '{}')

export function instanceToNode(type: Type, context: NodeContext): InstanceNode {
  const takes = primitivesTakenBy(type, context.checker)
  if (isTimer(type.getSymbol())) takes.push('number')
  return {
    kind: 'instance',
    name: displayNameOf(type, context),
    takes: takes.length ? takes : undefined,
  }
}

function platformTypeToNode(type: Type, context: NodeContext): Node {
  const name = type.getSymbol()?.name
  if (name === 'Date') return { kind: 'instance', name, has: ['getTime'] }
  if (name === 'Function') return FUNCTION_NODE
  const kind = COLLECTIONS.get(name)
  if (!kind) return instanceToNode(type, context)
  const items = context.checker.getTypeArguments(type as TypeReference)
  return { kind, of: items.slice(0, kind === 'map' ? 2 : 1).map((item) => context.refer(item)) }
}

/**
 * Returns a function that converts such a type, or `undefined` for an ordinary object type. Callers
 * can so test a type without adding nodes.
 */
export function findSpecialConverter(type: Type, context: NodeContext): (() => Node) | undefined {
  const { checker, program } = context
  if (checker.isTupleType(type)) return () => tupleToNode(type as TypeReference, context)
  if (context.isGeneric && isGenericMapping(type, checker)) return () => ANY
  const item = type.getNumberIndexType()
  if (item && checker.isArrayLikeType(type))
    return () => ({ kind: 'array', of: [context.refer(item)] })

  const symbol = type.getSymbol()
  // The platform declares `Record` and `Readonly`, but their results hold the user's data.
  const origin = isMapping(type) ? 'user' : classifySymbol(symbol, program)
  if (origin === 'framework' || isTimer(symbol)) return () => instanceToNode(type, context)
  if (type.getCallSignatures().length) return () => FUNCTION_NODE
  if (type.getConstructSignatures().length) {
    // TypeScript also sees a component as a constructor, although it is an object at run time.
    const isClass = type.getProperties().some(({ name }) => name === 'prototype')
    return () => (isClass ? FUNCTION_NODE : { kind: 'instance', name: 'Function' })
  }
  if (origin === 'platform') return () => platformTypeToNode(type, context)
}
