// The seam. The shim build replaces this module with src-shim/checks.ts.
export { checkArrayOf, checkObjectOf, checkShape, checkTuple } from './containers.js'
export { claimName, withExtension } from './extension.js'
export { checkLazy } from './lazy.js'
export {
  acceptsDefault,
  fits,
  loosen,
  validate,
  withChecks,
  withUserChecks,
  withValidate,
} from './run.js'
export { checkSchema } from './schema.js'
export { checkOneOfType } from './union.js'
export { checkCustom, checkInteger, checkNull, checkOneOf, checkSymbol } from './values.js'
