// Finds what is certain about a type that depends on a type parameter of the component.
import type { IndexedAccessType, Node, ObjectType, Type, TypeChecker } from 'typescript'
import { ts } from '../compilers.js'

export const isInGeneric = (node: Node): boolean =>
  !!ts.findAncestor(
    node,
    (one) =>
      !!(ts.isFunctionLike(one) || ts.isClassLike(one)) &&
      'typeParameters' in one &&
      !!one.typeParameters,
  )

/**
 * Returns the constraint of `T` or of `T['id']` as it is written. The checker's base constraint
 * cannot be used: for `T extends Keys<U>` it substitutes the constraint of `U`, and the result may
 * be too narrow for the real `U`.
 */
export function constraintOf(type: Type, checker: TypeChecker): Type | undefined {
  // This test also stops at a circular constraint.
  if (!checker.getBaseConstraintOfType(type)) return
  if (type.flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as IndexedAccessType
    if (!indexType.isLiteral()) return
    const owner = boundOf(objectType, checker)
    const field =
      owner && !isGenericMapping(owner, checker) && owner.getProperty(String(indexType.value))
    return field ? checker.getTypeOfSymbol(field) : undefined
  }
  const declaration =
    type.isTypeParameter() && type.symbol.declarations?.find(ts.isTypeParameterDeclaration)
  return declaration && declaration.constraint
    ? checker.getTypeFromTypeNode(declaration.constraint)
    : undefined
}

/** Follows constraints up to the first type that is not a type parameter. */
export function boundOf(type: Type, checker: TypeChecker): Type | undefined {
  const isOpen = ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index
  if (!(type.flags & isOpen)) return type
  const constraint = constraintOf(type, checker)
  return constraint && boundOf(constraint, checker)
}

export const isMapping = (type: Type): boolean =>
  !!(type.flags & ts.TypeFlags.Object && (type as ObjectType).objectFlags & ts.ObjectFlags.Mapped)

/**
 * Whether this is a mapped type with unknown keys, such as `Record<K, V>` for a type parameter `K`.
 * The checker does not print such a type as an object literal.
 */
export function isGenericMapping(type: Type, checker: TypeChecker): boolean {
  if (!isMapping(type)) return false
  const written = checker.typeToTypeNode(type, undefined, ts.NodeBuilderFlags.InTypeAlias)
  return !written || !ts.isTypeLiteralNode(written)
}
