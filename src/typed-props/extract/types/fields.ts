// Decides whether a field of a type exists at run time, or only for the compiler.
import type { Declaration, Program, Symbol, Type, TypeChecker } from 'typescript'
import { ts } from '../compilers.js'
import { isFromOpenKey } from '../open-keys/placeholder.js'
import { hasInternalTag, isIgnoredField } from './doc-tags.js'
import { classifySymbol } from './origin.js'

const { TypeFlags } = ts

export const isOptional = (field: Symbol): boolean => !!(field.flags & ts.SymbolFlags.Optional)

/**
 * Whether a type has no values. That includes an intersection with conflicting discriminants, which
 * lacks the `Never` flag.
 */
export const isNever = (type: Type, checker: TypeChecker): boolean =>
  !!(type.flags & TypeFlags.Never) ||
  (type.isIntersection() && checker.isTypeAssignableTo(type, checker.getNeverType()))

export function typeOfField(field: Symbol, checker: TypeChecker): Type {
  const type = checker.getTypeOfSymbol(field)
  const isOpen = type.flags & TypeFlags.Unknown
  return isOptional(field) && !isOpen ? checker.getNonNullableType(type) : type
}

const isPrivate = (declaration: Declaration): boolean =>
  !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)

/** Matches the checker's internal names for symbol keys and `#private` fields. */
const HIDDEN_KEY = /^(__@|__#|#)/

export const isHidden = (field: Symbol): boolean =>
  HIDDEN_KEY.test(field.name) || !!field.declarations?.some(isPrivate)

/** Returns the properties of a type, without the placeholder of open-keys/placeholder.ts. */
export const propertiesOf = (type: Type): Symbol[] =>
  type.getProperties().filter(({ name }) => !isFromOpenKey(name))

/** Whether a field can be checked as an own key of plain data, and is not switched off by a tag. */
export const isCheckable = (field: Symbol, program: Program): boolean =>
  !isHidden(field) &&
  !(field.name in Object.prototype) &&
  classifySymbol(field, program) === 'user' &&
  !field.declarations?.some(hasInternalTag) &&
  !isIgnoredField(field)

/**
 * Matches names of compile-time fields, such as `__tag`, `' $fragmentRefs'` and `'~types'`.
 * GraphQL's `__typename` and Mongoose's `__v` are real data.
 */
const UNREAL_NAME = /^(__(?!(typename|v)$)|\s|~)/
const BRAND_NAME = /^[_$].*(brand|flavou?r|nominal|opaque|phantom)[_$]*$/i
const MARKER_NAME = /^([_$](?!_typename$|id$)|(brand|flavou?r|nominal|opaque|phantom)$)/i

const NO_DATA = TypeFlags.Never | TypeFlags.Void | TypeFlags.UniqueESSymbol

/**
 * Whether a field looks like the `_tag` in `Cart & { _tag: 'Cart' }`: it is alone in its part of
 * the type, and has one possible value.
 */
function isMarker(field: Symbol, type: Type, owner: Type): boolean {
  const standsAlone = ({ parent }: Declaration): boolean =>
    (ts.isTypeLiteralNode(parent) || ts.isInterfaceDeclaration(parent)) &&
    parent.members.filter(({ name }) => !isFromOpenKey(name?.getText() ?? '')).length === 1
  const isConstant = type.flags & (TypeFlags.Unit | TypeFlags.Unknown)
  return (
    MARKER_NAME.test(field.name) &&
    !!isConstant &&
    propertiesOf(owner).length > 1 &&
    // A mapped field, as in `Record<'_brand', 'Cart'>`, has no declaration.
    (field.declarations ?? []).every(standsAlone)
  )
}

/**
 * Whether a field may be a brand, which only distinguishes types. Values get a brand by a cast, so
 * it may be absent.
 */
export function isBrand(field: Symbol, owner: Type, checker: TypeChecker): boolean {
  if (UNREAL_NAME.test(field.name) || BRAND_NAME.test(field.name)) return true
  const type = checker.getTypeOfSymbol(field)
  return !!(type.flags & NO_DATA) || isMarker(field, type, owner)
}
