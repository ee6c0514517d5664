// The page's end of ship/. A library's build holds a copy of it, with all that it imports.
import type { Pool, Table } from '../table.js'
import { attach } from './attach.js'
import { isShimmed } from './config.js'

declare global {
  var __VUE_TYPES_CHECKS__: boolean | undefined
}

/** A bundler's `define` may have either spelling. */
const isSwitchedOff = (): boolean =>
  globalThis.__VUE_TYPES_CHECKS__ === false ||
  (typeof __VUE_TYPES_CHECKS__ !== 'undefined' && __VUE_TYPES_CHECKS__ === false)

export function attachEmbedded(component: unknown, table: Table): void {
  attach(component, { table: () => table, isOn: () => !isSwitchedOff() && !isShimmed() })
}

/** Gives the function that puts the table at a position on a component. */
export function checkerOf({ nodes, tables }: Pool): (component: unknown, index: number) => void {
  const whole = tables.map((table) => ({ ...table, nodes }))
  return (component, index) => attachEmbedded(component, whole[index])
}
