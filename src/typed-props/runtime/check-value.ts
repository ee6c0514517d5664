// Checks the value of one prop against its table, and prints the warning.
import { explain, isProblem, placeIn, fitsAsPrimitive } from '../../checks/tools.js'
import { runRule, warn, formatWarning, type Finding } from '../../checks/tools.js'
import { isRef } from '../../vue-flags.js'
import type { TableProp, Table } from '../table.js'
import { isDefaultObject } from './defaults.js'
import { mayWarn, describeLocation } from './warning-limit.js'
import { CountingWalk } from './result-cache.js'
import { rulesOf } from './rules.js'

/**
 * Returns advice for `<Card shadow>`. A library's users cannot reorder its type, so that part is
 * left out for them.
 */
function adviceOnBareAttribute({ name }: TableProp, table: Table): string {
  const exception = table.package ? '' : ', unless boolean comes first in the type'
  return `a bare attribute is ""${exception}; pass :${name}="true"`
}

/**
 * Returns the findings for a value. There are none if the result is uncertain, as it is for data
 * that is too deep or for a proxy that throws.
 */
export function findingsOf(value: unknown, { type }: TableProp, table: Table): Finding[] {
  const rule = rulesOf(table).at(type)
  if (!rule || fitsAsPrimitive(rule, value) || isRef(value)) return []
  const walk = new CountingWalk(placeIn(undefined, '', value), {})
  runRule(rule, value, walk)
  walk.visits?.finish()
  const findings = walk.problems.filter((one) => !isProblem(one) || one.fault.kind !== 'gaveUp')
  walk.end(!findings.length)
  return !findings.length || walk.hasThrown || isDefaultObject(value) ? [] : findings
}

/**
 * Prints a warning, and returns false if the limit has suppressed it. The validator then accepts
 * the value, so that Vue's own warning is suppressed too.
 */
export function reportFindings(
  findings: Finding[],
  value: unknown,
  prop: TableProp,
  table: Table,
): boolean {
  if (!mayWarn(prop, table)) return false
  const lines = formatWarning(explain(findings), { name: prop.text, propName: prop.name }).split(
    '\n',
  )
  lines[0] += ` of ${describeLocation(table)}`
  if (value === '' && !findingsOf(true, prop, table).length)
    lines[0] += `; ${adviceOnBareAttribute(prop, table)}`
  warn(lines.join('\n'))
  return true
}
