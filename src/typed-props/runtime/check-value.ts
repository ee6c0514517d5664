// Checks the value of one prop against its table, and prints the warning.
import { fitsAsPrimitive, isProblem, rootPlace, walkThrough } from '../../checks/tools.js'
import { currentBudget, warnAboutRefusal, type Outcome } from '../../checks/tools.js'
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
 * Returns what is wrong with a value, or `undefined` if it passes. It also passes if the result is
 * uncertain, as it is for data that is too deep or for a proxy that throws.
 */
export function failureOf(value: unknown, { type }: TableProp, table: Table): Outcome | undefined {
  const rule = rulesOf(table).at(type)
  if (!rule || fitsAsPrimitive(rule, value) || isRef(value)) return
  const walk = walkThrough(rule, new CountingWalk(rootPlace(value), {}, currentBudget()))
  const problems = walk.problems.filter((one) => !isProblem(one) || one.fault.kind !== 'gaveUp')
  walk.end(!problems.length)
  if (problems.length && !walk.hasThrown && !isDefaultObject(value))
    return { problems, skipped: walk.skipped }
}

export function reportFailure(
  failure: Outcome,
  value: unknown,
  prop: TableProp,
  table: Table,
  isDeferred?: boolean,
): void {
  const isBareAttribute = value === '' && !failureOf(true, prop, table)
  warnAboutRefusal(failure, {
    name: prop.text,
    propName: prop.name,
    location: describeLocation(table),
    isDeferred,
    advice: isBareAttribute ? adviceOnBareAttribute(prop, table) : undefined,
  })
}
