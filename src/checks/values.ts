import type { Check, Verdict } from './check.js'
import { mismatch } from './problems.js'
import { toRaw } from './raw.js'
import { checkOneOfType } from './union.js'
import { userCheck, type UserCheck } from './user-check.js'
import { demand } from './warn.js'
import { showList } from './wording.js'

export const checkInteger = (): Check[] => [
  (value) => (Number.isInteger(value) ? undefined : mismatch(value, () => 'be an integer')),
]

export const checkNull = (): Check[] => checkOneOfType([[null]])

export const checkSymbol = (): Check[] => checkOneOfType([Symbol])

export const checkCustom = (fn: UserCheck, message?: string): Check[] => {
  demand(typeof fn === 'function', 'custom', 'a function')
  return [userCheck(fn, undefined, message)]
}

const findBehindProxies = (values: readonly unknown[], value: unknown): Verdict =>
  values.some((item) => toRaw(item) === toRaw(value))
    ? undefined
    : mismatch(value, () => `be one of ${showList(values)}`, typeof values[0] !== typeof value)

export const checkOneOf = (values: readonly unknown[]): Check[] => {
  demand(Array.isArray(values), 'oneOf', 'an array')
  const raw = toRaw(values)
  return [(value) => (raw.includes(value) ? undefined : findBehindProxies(raw, value))]
}
