// The entry of the runtime that a library's build embeds.
import type { Pool, Table } from '../table.js'
import { attach } from './attach.js'
import { isShimmed } from './config.js'

declare global {
  var __VUE_TYPES_CHECKS__: boolean | undefined
}

/** Reads the switch in both spellings, since a bundler's `define` may replace either one. */
const isSwitchedOff = (): boolean =>
  (typeof globalThis === 'object' && globalThis.__VUE_TYPES_CHECKS__ === false) ||
  (typeof __VUE_TYPES_CHECKS__ !== 'undefined' && __VUE_TYPES_CHECKS__ === false)

export function attachEmbedded(component: unknown, table: Table): void {
  attach(component, { table: () => table, isOn: () => !isSwitchedOff() && !isShimmed() })
}

/** Returns a function that attaches the pool's table at `index` to a component. */
export function checkerOf({ nodes, tables }: Pool): (component: unknown, index: number) => void {
  const complete = tables.map((table) => ({ ...table, nodes }))
  return (component, index) => attachEmbedded(component, complete[index])
}
