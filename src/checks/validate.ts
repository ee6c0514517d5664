// The functions that start a check: for Vue's calls, for `.def` and for `validateType`.
import { toOptions, type RuntimeOptions } from '../options.js'
import { once } from '../utils.js'
import { listProblems } from './report/listing.js'
import { formatWarning } from './report/messages.js'
import { getReporter } from './report/reporter.js'
import { rootPlace } from './result/place.js'
import { WARNING_BUDGET } from './result/problem.js'
import { withTemporaryTargets } from './rules/lazy-targets.js'
import { declareMember } from './rules/member.js'
import { toPropRule } from './rules/whole-prop.js'
import type { Rule } from './walk/check.js'
import { walkThrough } from './walk/run.js'
import { Walk } from './walk/walk.js'

const checkValue = (rule: Rule, value: unknown, budget = 0, props: object = {}): Walk =>
  walkThrough(rule, new Walk(rootPlace(value), props, budget))

/**
 * `getReporter` reads `process.env`, which in Node takes longer than checking a small value. The budget never
 * changes a result, so for choosing it the first answer is kept.
 */
const getCachedReporter = /* @__PURE__ */ once(getReporter)

/** Validates a value when Vue calls a prop's `validator`. */
export function acceptsProp(
  prop: RuntimeOptions,
  rule: Rule,
  value: unknown,
  props: object | undefined,
): boolean {
  const walk = checkValue(rule, value, getCachedReporter()?.currentBudget(), props)
  if (walk.problems.length || walk.asyncChecks) getReporter()?.reportProp(walk, prop, props)
  return !walk.problems.length
}

/**
 * Validates a value for a validator that was used as a `type`. Another type in the same list may
 * still accept the value, so reporting a failure is left to Vue.
 */
export function acceptsAsType(prop: RuntimeOptions, value: unknown): boolean {
  const walk = checkValue(toPropRule(prop, true), value)
  getReporter()?.reportUseAsType(walk, prop)
  return !walk.problems.length
}

/**
 * Validates the argument of `.def`, and returns false only if it is certainly invalid. The shim
 * sets every default, so refusing a valid one would make production differ from development.
 *
 * The result is uncertain if a check reads the other props, or if it throws. It may throw because
 * it uses a constant that is declared further down in its module.
 */
export const acceptsDefault = (prop: RuntimeOptions, value: unknown): boolean =>
  withTemporaryTargets(() => checkDefault(prop, value))

function checkDefault(prop: RuntimeOptions, value: unknown): boolean {
  // Vue takes `null` for any prop that is not required, even an `optional` one.
  if (value === null && !prop.required) return true
  let needsProps = false
  // This detects any use of the props: every operation on a proxy first looks for a trap in its
  // handler.
  const handler = new Proxy({}, { get: () => void (needsProps = true) })
  const walk = checkValue(toPropRule(prop), value, WARNING_BUDGET, new Proxy({}, handler))
  if (needsProps || walk.hasThrown) return true
  if (walk.problems.length || walk.asyncChecks)
    getReporter()?.reportDefault(walk, prop, () => needsProps)
  return !walk.problems.length
}

const toRuleOfType = (type: unknown): Rule =>
  declareMember({ callee: 'validateType', key: 'type' }, type)()

/** Implements `validateType`. With `silent`, it returns the message, also in production. */
export function validate(type: unknown, value: unknown, silent?: boolean): boolean | string {
  const budget = silent ? WARNING_BUDGET : getCachedReporter()?.currentBudget()
  const walk = checkValue(toRuleOfType(type), value, budget)
  const { problems, asyncChecks } = walk
  if (!problems.length && (silent || !asyncChecks)) return true
  const options = toOptions(type)
  if (silent) return formatWarning(listProblems(walk), { name: options._vueTypes_name })
  getReporter()?.reportValue(walk, options)
  return !problems.length
}

/** Implements `utils.validate`, which prints nothing and ignores the top-level `required`. */
export const isValid = (value: unknown, type: unknown): boolean =>
  value == null || !checkValue(toRuleOfType(type), value).problems.length
