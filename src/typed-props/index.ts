// The entry `vue-types/typed-props`, for the published libraries that import their checking code.
import { validateType } from '../index.js'
import { attachEmbedded } from './runtime/embedded.js'
import { VERSION, type Table } from './table.js'

/** To the shim, every value is valid. */
const isShim = (): boolean => validateType(String, 0, true) === true

/** Gives each prop that has no `validator` the one of its type, and returns the component. */
export function addChecks<C>(component: C, table: { version: number }): C {
  if (table.version !== VERSION || typeof component !== 'object' || !component || isShim()) {
    return component
  }
  // Beside a function, these libraries pass its options, which may be shared: Vue copies them.
  const own = (table as Table).form === 'function' ? { ...component } : component
  attachEmbedded(own, table as Table)
  return own
}
