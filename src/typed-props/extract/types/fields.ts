// What a field is at run time: a value may have to have it, or it may exist only for the compiler.
import type { Declaration, Program, Symbol, Type, TypeChecker } from 'typescript'
import { ts } from '../compilers.js'
import { isFromOpenKey } from '../programs/open-keys.js'
import { hasInternalTag, isIgnoredField } from './doc-tags.js'
import { classifySymbol } from './origin.js'

const { TypeFlags } = ts

export const isOptional = (field: Symbol): boolean => !!(field.flags & ts.SymbolFlags.Optional)

/** An intersection whose tags are at odds has no values, though it has not the flag. */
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

/** The checker's names for symbol keys and `#private` fields. */
const HIDDEN_KEY = /^(__@|__#|#)/

export const isHidden = (field: Symbol): boolean =>
  HIDDEN_KEY.test(field.name) || !!field.declarations?.some(isPrivate)

/** Returns the properties of a type, without the placeholder of open-keys.ts. */
export const propertiesOf = (type: Type): Symbol[] =>
  type.getProperties().filter(({ name }) => !isFromOpenKey(name))

/** Whether plain data that has this field has it as a key of its own. */
export const isCheckable = (field: Symbol, program: Program): boolean =>
  !isHidden(field) &&
  !(field.name in Object.prototype) &&
  classifySymbol(field, program) === 'user' &&
  !field.declarations?.some(hasInternalTag) &&
  !isIgnoredField(field)

/** As in `__tag`, `' $fragmentRefs'` and `'~types'`. GraphQL and Mongoose do send theirs. */
const UNREAL_NAME = /^(__(?!(typename|v)$)|\s|~)/
const BRAND_NAME = /^[_$].*(brand|flavou?r|nominal|opaque|phantom)[_$]*$/i
const MARKER_NAME = /^([_$](?!_typename$|id$)|(brand|flavou?r|nominal|opaque|phantom)$)/i

const NO_DATA = TypeFlags.Never | TypeFlags.Void | TypeFlags.UniqueESSymbol

/** As in `Cart & { _tag: 'Cart' }`: a part that says nothing else, and that gives the field one value. */
function isMarker(field: Symbol, type: Type, owner: Type): boolean {
  const standsAlone = ({ parent }: Declaration): boolean =>
    (ts.isTypeLiteralNode(parent) || ts.isInterfaceDeclaration(parent)) &&
    parent.members.filter(({ name }) => !isFromOpenKey(name?.getText() ?? '')).length === 1
  const isConstant = type.flags & (TypeFlags.Unit | TypeFlags.Unknown)
  return (
    MARKER_NAME.test(field.name) &&
    !!isConstant &&
    propertiesOf(owner).length > 1 &&
    // `Record<'_brand', 'Cart'>` declares none.
    (field.declarations ?? []).every(standsAlone)
  )
}

/** Whether a field may be there only to tell one type from another. Then only a cast adds it. */
export function isBrand(field: Symbol, owner: Type, checker: TypeChecker): boolean {
  if (UNREAL_NAME.test(field.name) || BRAND_NAME.test(field.name)) return true
  const type = checker.getTypeOfSymbol(field)
  return !!(type.flags & NO_DATA) || isMarker(field, type, owner)
}
