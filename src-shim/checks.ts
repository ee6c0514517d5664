// The checking code of the shim, which checks nothing. The shim build uses it in place of
// src/checks/index.ts.
import type { Check } from '../src/checks/walk/check.js'
import type * as Real from '../src/checks/index.js'
import type { RuntimeOptions } from '../src/options.js'
import type * as Empty from './checks.js'

const pass = (): true => true
const noCheck = (): undefined => undefined

/**
 * Adds a `validator` that accepts anything, so that the options have the same keys as in the full
 * build.
 */
function withPass<P extends RuntimeOptions>(prop: P): P {
  // Each prop needs a function of its own, because `nullable()` sets a mark on it.
  prop.validator = () => true
  return prop
}

const withoutUserChecks = <P extends RuntimeOptions>(prop: P): P =>
  prop.validator ? withPass(prop) : prop

export { pass as acceptsAsType, pass as acceptsDefault, pass as isValid, pass as validate }
export { pass as assertArgument, pass as assertFreeName, pass as assertValues }
export { pass as declareDerivedShape, pass as declareExtension, pass as declareNative }
export const declareClass = (Class: unknown): unknown => Class
export {
  withPass as inheritLoose,
  withPass as loosen,
  withPass as withCheck,
  withPass as withNullAllowed,
  withPass as withOptionalMark,
  withPass as withRefinement,
  withPass as withReplaceableCheck,
}
export {
  withoutUserChecks as withExtension,
  withoutUserChecks as withSource,
  withoutUserChecks as withValidatorOption,
}
export {
  noCheck as checkArrayOf,
  noCheck as checkCustom,
  noCheck as checkInteger,
  noCheck as checkLazy,
  noCheck as checkMapOf,
  noCheck as checkNull,
  noCheck as checkObjectOf,
  noCheck as checkOneOf,
  noCheck as checkOneOfType,
  noCheck as checkSchema,
  noCheck as checkSetOf,
  noCheck as checkShape,
  noCheck as checkSymbol,
  noCheck as checkTuple,
}

/**
 * The exports of the real module. Functions that create a check may return nothing here, because
 * only `withCheck` uses their result.
 */
type RealExports = {
  [Name in keyof typeof Real]: ReturnType<(typeof Real)[Name]> extends Check
    ? typeof noCheck
    : (typeof Real)[Name]
}
type Implements<Module extends RealExports> = Module
/** This fails to compile if the real module has an export that this one lacks. */
export type Replacement = Implements<typeof Empty>
