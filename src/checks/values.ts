import { toRaw } from '../vue-marks.js'
import type { IntegerCheck, OneOfCheck } from './check.js'
import type { Walk } from './walk.js'

export const checkInteger = (): IntegerCheck => ({ kind: 'integer', run: runInteger })

function runInteger(value: unknown, walk: Walk): void {
  if (Number.isInteger(value)) return
  walk.fail({ kind: 'refused', value, expected: [{ kind: 'integer' }] })
}

/** The list is not copied, so values that are added later count. */
export const checkOneOf = (values: readonly unknown[], type?: unknown): OneOfCheck => ({
  kind: 'oneOf',
  values: toRaw(values),
  type,
  run: runOneOf,
})

function runOneOf(this: OneOfCheck, value: unknown, walk: Walk): void {
  const { values } = this
  if (values.includes(value) || values.some((item) => toRaw(item) === toRaw(value))) return
  const showsType = typeof value !== typeof values[0]
  walk.fail({ kind: 'refused', value, expected: [{ kind: 'oneOf', values }], showsType })
}
