// Everything that the validators use of the checking code. The shim build replaces this one module
// with src-shim/checks.ts, which removes all checks from the bundle.
export {
  inheritLoose,
  loosen,
  withCheck,
  withExtension,
  withNullAllowed,
  withOptionalMark,
  withRefinement,
  withReplaceableCheck,
  withSource,
  withValidatorOption,
} from './attach.js'
export { checkArrayOf, checkTuple } from './kinds/array.js'
export { checkMapOf, checkSetOf } from './kinds/collections.js'
export { checkCustom } from './kinds/custom.js'
export { checkInteger } from './kinds/integer.js'
export { checkLazy } from './kinds/lazy.js'
export { checkObjectOf } from './kinds/object-of.js'
export { checkOneOf } from './kinds/one-of.js'
export { checkSchema } from './kinds/schema.js'
export { checkShape, declareDerivedShape } from './kinds/shape.js'
export { checkNull, checkOneOfType, checkSymbol } from './kinds/union.js'
export { assertArgument, assertFreeName, assertValues } from './rules/assertions.js'
export { declareClass, declareExtension, declareNative } from './rules/member.js'
export { acceptsAsType, acceptsDefault, isValid, validate } from './validate.js'
