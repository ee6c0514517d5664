import type { Check } from './check.js'
import { mismatch, wrongType } from './problems.js'
import { toRaw } from './raw.js'
import { showList } from './wording.js'

export const checkInteger: Check = (value) =>
  Number.isInteger(value) ? undefined : mismatch(value, () => 'be an integer')

export const checkNull: Check = (value) =>
  value === null ? undefined : mismatch(value, () => 'be null')

export const checkSymbol: Check = (value) =>
  Object(value) instanceof Symbol ? undefined : wrongType(value, [Symbol])

function findBehindProxies(values: readonly unknown[], value: unknown): ReturnType<Check> {
  if (!values.length || values.some((item) => toRaw(item) === toRaw(value))) return
  const isOtherType = values.every((item) => typeof item !== typeof value)
  return mismatch(value, () => `be one of ${showList(values)}`, isOtherType)
}

export function checkOneOf(values: readonly unknown[]): Check {
  const raw = toRaw(values)
  const check: Check = (value) => (raw.includes(value) ? undefined : findBehindProxies(raw, value))
  check.explainsType = true
  return check
}
