// What is known of a type that depends on a type parameter of the component.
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
 * The constraint of `T` or of `T['id']`, as it is written. The checker would put the constraint of
 * `U` into `T extends Keys<U>`, and the result may be too narrow for the real `U`.
 */
export function constraintOf(type: Type, checker: TypeChecker): Type | undefined {
  // This also ends a constraint that leads back to itself.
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

/** The first type on the way up that is no type parameter. */
export function boundOf(type: Type, checker: TypeChecker): Type | undefined {
  const isOpen = ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index
  if (!(type.flags & isOpen)) return type
  const constraint = constraintOf(type, checker)
  return constraint && boundOf(constraint, checker)
}

export const isMapping = (type: Type): boolean =>
  !!(type.flags & ts.TypeFlags.Object && (type as ObjectType).objectFlags & ts.ObjectFlags.Mapped)

/** The keys of `Record<K, V>` are not known while `K` is not, and the checker keeps it as written. */
export function isGenericMapping(type: Type, checker: TypeChecker): boolean {
  if (!isMapping(type)) return false
  const written = checker.typeToTypeNode(type, undefined, ts.NodeBuilderFlags.InTypeAlias)
  return !written || !ts.isTypeLiteralNode(written)
}
