// Limits the warnings of one render. One mistake in a long list of components prints a few
// warnings, and then the number of the others.
import { show, warn } from '../../checks/tools.js'
import type { TableProp, Table } from '../table.js'
import { config } from './config.js'
import { currentRender } from './render.js'
import { isTestRun } from './test-runner.js'

const MAX_WARNINGS = 3

/**
 * Returns the component's file for a warning. For a library it adds the package, so that the file
 * is not mistaken for one of the app's.
 */
export const describeLocation = ({ file, package: name }: Table): string =>
  name ? `${file} in package ${JSON.stringify(name)}` : file

/** The number of warnings for each prop in the current render. */
const counts = /* @__PURE__ */ new Map<TableProp, number>()

function endRender(prop: TableProp, table: Table): void {
  const rest = (counts.get(prop) ?? 0) - MAX_WARNINGS
  counts.delete(prop)
  if (rest <= 0) return
  const more = `${rest} more ${rest > 1 ? 'warnings' : 'warning'}`
  warn(`${prop.text} - ${more} in prop ${show(prop.name)} of ${describeLocation(table)}`)
}

/**
 * Counts a warning for this prop, and returns whether to print it. Tests and `onWarn` get every
 * warning.
 */
export function mayWarn(prop: TableProp, table: Table): boolean {
  if (config.onWarn || isTestRun()) return true
  const count = (counts.get(prop) ?? 0) + 1
  counts.set(prop, count)
  if (count === 1) currentRender().atEnd.push(() => endRender(prop, table))
  return count <= MAX_WARNINGS
}
