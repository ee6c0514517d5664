// The entry `vue-types/typed-props`. Libraries that were built by an earlier release import their
// checking code from here.
import { validateType } from '../index.js'
import { attachEmbedded } from './runtime/embedded.js'
import { VERSION, type Table } from './table.js'

/** Detects the shim, which accepts every value. */
const isShim = (): boolean => validateType(String, 0, true) === true

/**
 * Attaches the checks of a table to the props that have no `validator`, and returns the component.
 */
export function addChecks<C>(component: C, table: { version: number }): C {
  if (table.version !== VERSION || typeof component !== 'object' || !component || isShim()) {
    return component
  }
  // For a component made from a function, these libraries pass its options. Vue copies those, so
  // they may be shared and must not be changed.
  const own = (table as Table).form === 'function' ? { ...component } : component
  attachEmbedded(own, table as Table)
  return own
}
