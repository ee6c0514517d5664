// The empty checking layer. It takes the place of src/checks/index.ts in the shim build.
import type * as Real from '../src/checks/index.js'
import type * as Empty from './checks.js'

const pass = (): true => true
const toPass = (): typeof pass => pass
const noCheck = (): undefined => {}
const toNoCheck = (): typeof noCheck => noCheck

export { pass as acceptsDefault, pass as validate }
export {
  toPass as chain,
  toPass as loosen,
  toPass as toValidator,
  toPass as withArguments,
  toPass as withUserCheck,
}
export { noCheck as checkInteger, noCheck as checkNull, noCheck as checkSymbol }
export {
  toNoCheck as checkArrayOf,
  toNoCheck as checkLazy,
  toNoCheck as checkObjectOf,
  toNoCheck as checkOneOf,
  toNoCheck as checkOneOfType,
  toNoCheck as checkSchema,
  toNoCheck as checkShape,
  toNoCheck as checkTuple,
  toNoCheck as checkWith,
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
