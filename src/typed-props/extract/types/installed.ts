// Recognizes objects that an installed package creates, such as a Pinia store or a router. Their
// types often promise more than the objects hold, and users cannot fix that, so such objects are
// not read. A package's types for plain data, such as API responses or options, are checked as
// usual.
import type { Symbol, Type, TypeChecker } from 'typescript'
import { isInstalled } from '../programs/configs.js'
import { ts } from '../compilers.js'
import { isOptional } from './fields.js'

/**
 * A type needs this many required methods. Options that a user writes may well require one or two
 * functions.
 */
const MIN_METHODS = 3

const isOfPackage = (symbol: Symbol | undefined): boolean =>
  !!symbol?.declarations?.some((one) => isInstalled(one.getSourceFile().fileName))

/**
 * Returns the required methods of an installed type, if it has enough to be a store, a form or the
 * like.
 */
export function requiredMethodsOf(fields: Symbol[], checker: TypeChecker): string[] | undefined {
  const methods = fields.filter(
    (field) =>
      isOfPackage(field) &&
      !isOptional(field) &&
      checker.getTypeOfSymbol(field).getCallSignatures().length,
  )
  return methods.length >= MIN_METHODS ? methods.map(({ name }) => name) : undefined
}

/**
 * Whether an installed type declares this field with an installed class. The package may put a
 * partial stand-in there.
 */
export function holdsInstance(field: Symbol, type: Type): boolean {
  const symbol = type.getSymbol()
  return !!((symbol?.flags ?? 0) & ts.SymbolFlags.Class) && [field, symbol].every(isOfPackage)
}
