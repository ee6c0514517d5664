import { isValidator } from '../../options.js'
import { toRaw } from '../../vue-flags.js'
import { notOneOf } from '../result/problem.js'
import { getReporter } from '../report/reporter.js'
import { userCheck } from '../rules/user.js'
import type { OneOfCheck, OpaqueCheck } from '../walk/check.js'
import { isListed } from '../walk/value-lists.js'
import type { Walk } from '../walk/walk.js'

export function checkOneOf(values: readonly unknown[], type?: unknown): OneOfCheck | OpaqueCheck {
  if (values.some(isValidator)) {
    getReporter()?.warnAboutValidatorsInOneOf()
    // Accept anything, so that this mistake causes only one warning.
    return userCheck(() => true, {})
  }
  return checkValues(values, type)
}

/** The list is not copied, so values that are added to it later are accepted too. */
export const checkValues = (values: readonly unknown[], type?: unknown): OneOfCheck => ({
  kind: 'oneOf',
  values: toRaw(values),
  type,
  run: runOneOf,
})

function runOneOf(this: OneOfCheck, value: unknown, walk: Walk): void {
  if (!isListed(this.values, value, walk)) walk.fail(notOneOf(value, this.values))
}
