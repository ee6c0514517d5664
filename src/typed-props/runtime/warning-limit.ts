// One mistake in a long list of components is a few warnings, and a count of the rest.
import { show, warn } from '../../checks/tools.js'
import type { TableProp, Table } from '../table.js'
import { config } from './config.js'
import { currentRender } from './render.js'
import { isTestRun } from './test-runner.js'

const MAX_WARNINGS = 3

/** A file alone would read like one of the app's own. */
export const describeLocation = ({ file, package: name }: Table): string =>
  name ? `${file} in package ${JSON.stringify(name)}` : file

/** The warnings of each prop in this render. */
const counts = /* @__PURE__ */ new Map<TableProp, number>()

function endRender(prop: TableProp, table: Table): void {
  const rest = (counts.get(prop) ?? 0) - MAX_WARNINGS
  counts.delete(prop)
  if (rest <= 0) return
  const more = `${rest} more ${rest > 1 ? 'warnings' : 'warning'}`
  warn(`${prop.text} - ${more} in prop ${show(prop.name)} of ${describeLocation(table)}`)
}

/** Whether one more warning of this prop is to be printed. */
export function mayWarn(prop: TableProp, table: Table): boolean {
  if (config.onWarn || isTestRun()) return true
  const count = (counts.get(prop) ?? 0) + 1
  counts.set(prop, count)
  if (count === 1) currentRender().atEnd.push(() => endRender(prop, table))
  return count <= MAX_WARNINGS
}
