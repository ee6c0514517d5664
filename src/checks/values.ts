import { isValidator } from '../options.js'
import { toRaw } from '../vue-marks.js'
import type { IntegerCheck, OneOfCheck, OpaqueCheck } from './check.js'
import type { Fault } from './report/problem.js'
import { warn } from './report/warn.js'
import { userCheck } from './user.js'
import type { Walk } from './walk.js'

export const checkInteger = (): IntegerCheck => ({ kind: 'integer', run: runInteger })

function runInteger(value: unknown, walk: Walk): void {
  if (Number.isInteger(value)) return
  walk.fail({ kind: 'refused', value, expected: [{ kind: 'integer' }] })
}

export function checkOneOf(values: readonly unknown[], type?: unknown): OneOfCheck | OpaqueCheck {
  if (values.some(isValidator)) {
    warn('oneOf takes values, not validators: use oneOfType')
    // As with a member that is no type, one warning is enough.
    return userCheck(() => true, {})
  }
  // The list is not copied, so values that are added later count.
  return { kind: 'oneOf', values: toRaw(values), type, run: runOneOf }
}

function runOneOf(this: OneOfCheck, value: unknown, walk: Walk): void {
  const { values } = this
  if (values.includes(value) || values.some((item) => toRaw(item) === toRaw(value))) return
  walk.fail(notOneOf(value, values))
}

export const notOneOf = (value: unknown, values: readonly unknown[]): Fault => ({
  kind: 'refused',
  value,
  expected: [{ kind: 'oneOf', values }],
  showsType: typeof value !== typeof values[0],
})
