// The types of an installed package may promise more than the objects that it makes itself hold, and its
// users cannot mend that. Its types for plain data, as of an API or of options, are checked like any.
import type { Symbol, Type, TypeChecker } from 'typescript'
import { isInstalled } from '../programs/configs.js'
import { ts } from '../compilers.js'
import { isOptional } from './fields.js'

/** Options that a user writes may well have to have a function or two. */
const MIN_METHODS = 3

const isOfPackage = (symbol: Symbol | undefined): boolean =>
  !!symbol?.declarations?.some((one) => isInstalled(one.getSourceFile().fileName))

/** The methods by which to tell a store, a form or the like: an instance in all but its prototype. */
export function requiredMethodsOf(fields: Symbol[], checker: TypeChecker): string[] | undefined {
  const methods = fields.filter(
    (field) =>
      isOfPackage(field) &&
      !isOptional(field) &&
      checker.getTypeOfSymbol(field).getCallSignatures().length,
  )
  return methods.length >= MIN_METHODS ? methods.map(({ name }) => name) : undefined
}

/** Where a package keeps an instance of a class, it may put a stand-in with only some of the fields. */
export function holdsInstance(field: Symbol, type: Type): boolean {
  const symbol = type.getSymbol()
  return !!((symbol?.flags ?? 0) & ts.SymbolFlags.Class) && [field, symbol].every(isOfPackage)
}
