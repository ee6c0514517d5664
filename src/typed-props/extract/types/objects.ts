// Converts the object types that are checked by their fields and their index signatures.
import type { IndexInfo, Symbol, Type } from 'typescript'
import type { Index, Node } from '../../table.js'
import { ts } from '../compilers.js'
import type { NodeContext } from './context.js'
import { isBrand, isCheckable, isHidden, isOptional, propertiesOf, typeOfField } from './fields.js'
import { holdsInstance, requiredMethodsOf } from './installed.js'
import { primitiveOf, primitivesTakenBy } from './literals.js'
import { classifySymbol } from './origin.js'
import { instanceToNode, displayNameOf } from './special.js'

const { TypeFlags } = ts

/** The fields of a type that has more than this many are not checked. */
const MAX_FIELDS = 500

function referField(field: Symbol, context: NodeContext): Index {
  const { checker } = context
  if (context.hasObstacle(field.declarations)) return context.refer(checker.getAnyType())
  const type = typeOfField(field, checker)
  if (holdsInstance(field, type)) return context.add(instanceToNode(type, context))
  // `to?: never` is how a member of a union forbids a field, so only `undefined` is valid for it.
  const isRuledOut = isOptional(field) && type.flags & TypeFlags.Never
  return context.refer(isRuledOut ? checker.getUndefinedType() : type)
}

/**
 * Returns the index signatures that can refuse a field. A brand on the key type is invisible at run
 * time, so a signature with one counts only if it is the only signature.
 */
function signaturesOf(type: Type, context: NodeContext): IndexInfo[] {
  const all = context.checker.getIndexInfosOfType(type)
  return all.filter(({ keyType, type, declaration }) => {
    const isKnown = !context.hasObstacle(declaration && [declaration])
    const hasTextKeys = keyType.isIntersection()
      ? all.length === 1
      : primitiveOf(keyType) !== 'symbol'
    return isKnown && hasTextKeys && !(type.flags & TypeFlags.Any)
  })
}

/** Converts a type that has nothing to check inside it. */
function opaqueToNode(type: Type, context: NodeContext): Node {
  // TypeScript accepts any object as a `Record<string, any>`.
  const isRecord = type.getStringIndexType() && !propertiesOf(type).length
  return isRecord ? { kind: 'instance', name: 'Object' } : instanceToNode(type, context)
}

export function objectToNode(type: Type, context: NodeContext): Node {
  const { checker, program } = context
  // A component instance has only the fields that it exposes, so its type is not reliable.
  if (classifySymbol(type.getProperty('$el'), program) === 'framework')
    return instanceToNode(type, context)
  const all = propertiesOf(type)
  const isClass = !!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class)
  const isUnreal = (field: Symbol): boolean => isHidden(field) || isBrand(field, type, checker)
  const signatures = signaturesOf(type, context)
  if (all.length && all.every(isUnreal) && !all.every(isOptional) && !signatures.length) {
    // A type that consists only of a brand says nothing about its values, which may be primitives
    // too.
    const takes = primitivesTakenBy(checker.getAnyType(), checker)
    return { kind: 'instance', name: displayNameOf(type, context), takes }
  }
  const fields = all.filter((field) => isCheckable(field, program))
  if (fields.length > MAX_FIELDS || (!fields.length && !signatures.length))
    return opaqueToNode(type, context)

  // Unchecked fields are listed as `any`, so that the index signatures are not applied to them.
  const unchecked = signatures.length
    ? all.filter((field) => !fields.includes(field) && !isHidden(field))
    : []
  const optional = [...fields.filter((field) => isOptional(field) || isUnreal(field)), ...unchecked]
  const takes = primitivesTakenBy(type, checker)
  const isPatterned =
    !fields.length && signatures.every(({ keyType }) => keyType.flags & TypeFlags.TemplateLiteral)
  return {
    kind: 'object',
    name: isClass || isPatterned ? displayNameOf(type, context) : undefined,
    takes: takes.length ? takes : undefined,
    keys: [...fields, ...unchecked].map(({ name }) => name),
    of: [
      ...fields.map((field) => referField(field, context)),
      ...unchecked.map(() => context.refer(checker.getAnyType())),
      ...signatures.flatMap((one) => [context.refer(one.keyType), context.refer(one.type)]),
    ],
    optional: optional.length ? optional.map(({ name }) => name) : undefined,
    methods: requiredMethodsOf(fields, checker),
    isWeak:
      (all.length === fields.length &&
        all.every(isOptional) &&
        !checker.getIndexInfosOfType(type).length) ||
      undefined,
  }
}
