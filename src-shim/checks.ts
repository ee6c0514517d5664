// The empty checking layer. It takes the place of src/checks/index.ts in the shim build.
import type * as Real from '../src/checks/index.js'
import type { Options } from '../src/options.js'
import type * as Empty from './checks.js'

const pass = (): true => true
const noChecks = (): [] => []

/** A validator has the same keys as in the full build, and its `validator` accepts anything. */
const withPass = <P extends Options>(prop: P): P => ((prop.validator = pass), prop)
const withoutUserChecks = <P extends Options>(prop: P): P =>
  prop.validator ? withPass(prop) : prop

export { pass as acceptsDefault, pass as claimName, pass as fits, pass as validate }
export { withPass as loosen, withPass as withChecks, withPass as withValidate }
export { withoutUserChecks as withExtension, withoutUserChecks as withUserChecks }
export {
  noChecks as checkArrayOf,
  noChecks as checkCustom,
  noChecks as checkInteger,
  noChecks as checkLazy,
  noChecks as checkNull,
  noChecks as checkObjectOf,
  noChecks as checkOneOf,
  noChecks as checkOneOfType,
  noChecks as checkSchema,
  noChecks as checkShape,
  noChecks as checkSymbol,
  noChecks as checkTuple,
}

type Implements<Layer extends typeof Real> = Layer
/** Fails to compile when this layer lacks something that the real one exports. */
export type Layer = Implements<typeof Empty>

try {
  if (process.env.NODE_ENV === 'development') {
    console.warn('[VueTypes warn]: this is the shim, so nothing is being validated')
  }
} catch {
  // A page without `process` has no NODE_ENV.
}
