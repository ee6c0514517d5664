// Checks the value of one prop against its table, and prints the warning.
import { fitsAsPrimitive, isProblem, MAX_PROBLEMS, placeIn } from '../../checks/tools.js'
import { runRule, warnAboutProp, type Finding } from '../../checks/tools.js'
import { isRef } from '../../vue-flags.js'
import type { TableProp, Table } from '../table.js'
import { isDefaultObject } from './defaults.js'
import { CountingWalk } from './result-cache.js'
import { rulesOf } from './rules.js'

/**
 * Returns the component's file for a warning. For a library it adds the package, so that the file
 * is not mistaken for one of the app's.
 */
const describeLocation = ({ file, package: name }: Table): string =>
  name ? `${file} in package ${JSON.stringify(name)}` : file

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
export function findingsOf(
  value: unknown,
  { type }: TableProp,
  table: Table,
  maxProblems = MAX_PROBLEMS,
): Finding[] {
  const rule = rulesOf(table).at(type)
  if (!rule || fitsAsPrimitive(rule, value) || isRef(value)) return []
  const walk = new CountingWalk(placeIn(undefined, '', value), {})
  walk.maxProblems = maxProblems
  walk.isRetry = maxProblems > MAX_PROBLEMS
  runRule(rule, value, walk)
  walk.visits?.finish()
  const findings = walk.problems.filter((one) => !isProblem(one) || one.fault.kind !== 'gaveUp')
  walk.end(!findings.length)
  return !findings.length || walk.hasThrown || isDefaultObject(value) ? [] : findings
}

/** Prints a warning, and returns false if the limit of a render has suppressed it. */
export function reportFindings(
  findings: Finding[],
  value: unknown,
  prop: TableProp,
  table: Table,
  hasLimit: boolean,
): boolean {
  const isBareAttribute = value === '' && !findingsOf(true, prop, table).length
  const subject = {
    name: prop.text,
    propName: prop.name,
    location: describeLocation(table),
    advice: isBareAttribute ? adviceOnBareAttribute(prop, table) : undefined,
  }
  const retry = (maxProblems: number) => ({ problems: findingsOf(value, prop, table, maxProblems) })
  return warnAboutProp(findings, retry, subject, hasLimit ? prop : undefined)
}
