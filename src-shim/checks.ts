// The empty checking layer. It takes the place of src/checks/index.ts in the shim build.
import type { Check } from '../src/checks/walk/check.js'
import type * as Real from '../src/checks/index.js'
import { config } from '../src/config.js'
import type { RuntimeOptions } from '../src/options.js'
import type * as Empty from './checks.js'

const pass = (): true => true
const noCheck = (): undefined => undefined

/** A validator has the same keys as in the full build, and its `validator` accepts anything. */
function withPass<P extends RuntimeOptions>(prop: P): P {
  // Each has a function of its own, since `nullable()` puts a mark on it.
  prop.validator = () => true
  return prop
}

const withoutUserChecks = <P extends RuntimeOptions>(prop: P): P =>
  prop.validator ? withPass(prop) : prop

export { pass as acceptsAsType, pass as acceptsDefault, pass as isValid, pass as validate }
export { pass as declareClass, pass as assertArgument, pass as assertFreeName }
export { withPass as loosen, withPass as withCheck, withPass as withValidate }
export { withoutUserChecks as withExtension, withoutUserChecks as withValidators }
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

/** The real layer, but for the checks that it makes: only `withCheck` takes those. */
type Seam = {
  [Name in keyof typeof Real]: ReturnType<(typeof Real)[Name]> extends Check
    ? typeof noCheck
    : (typeof Real)[Name]
}
type Implements<Layer extends Seam> = Layer
/** Fails to compile when this layer lacks something that the real one exports. */
export type Layer = Implements<typeof Empty>

try {
  if (process.env.NODE_ENV === 'development') {
    console.warn('[VueTypes warn]: this is the shim, so nothing is being validated')
  }
  // This tells the checks of typed props to rest.
  if (process.env.NODE_ENV !== 'production') {
    Object.defineProperty(config, '_vueTypes_isShim', { value: true })
  }
} catch {
  // A page without `process` has no NODE_ENV.
}
