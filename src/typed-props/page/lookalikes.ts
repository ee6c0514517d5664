// TypeScript's types are structural, and so take more than the validator of the same name does: a
// string is a `{ length: number }`. What only looks like its type passes, and is not looked into.
import type { Validator } from '../../checks/rules/rule.js'
import type { Check } from '../../checks/walk/check.js'
import { isBuiltIn, isObject } from '../../checks/walk/record.js'
import type { Walk } from '../../checks/walk/walk.js'
import type { Options } from '../../options.js'
import { toRaw } from '../../vue-marks.js'
import type { ObjectNode } from '../table.js'

type Test = (value: unknown) => boolean
type Validating = { validator?: Validator }

/** A constructor whose instances are the values that pass the test. */
export const standIn = (name: string, test: Test, standsFor?: string): unknown =>
  Object.defineProperties(class {}, {
    name: { value: name },
    [Symbol.hasInstance]: { value: test },
    _vueTypes_standsFor: { value: standsFor },
  })

/** Leaves the type to the check. In a prop table, it reads as the object that it mostly is. */
const ANY_TYPE = [Object, standIn('Anything', () => true, 'object')]

/** The options of a validator with these checks. */
export const withChecks = (...checks: Check[]): Options => ({
  type: ANY_TYPE,
  validator: Object.assign(() => true, { _vueTypes_checkList: checks }),
})

/** The shim has none. */
const checksIn = ({ validator }: Validating): Check[] => validator?._vueTypes_checkList ?? []

/** The check of a validator, but it lets `null` and `undefined` pass. */
export const orEmpty = (validator: Validating): Check[] =>
  checksIn(validator).map((check) => ({
    ...check,
    run(value: unknown, walk: Walk): void {
      if (value != null) check.run(value, walk)
    },
  }))

/** The check of a validator, but it forgives a lookalike. */
export function forgiving(validator: Validating, isLookalike: Test): Check[] {
  return checksIn(validator).map((check) => ({
    ...check,
    run(value: unknown, walk: Walk): void {
      const { problems, doubts } = walk
      const known = problems.length
      const doubted = doubts.length
      check.run(value, walk)
      const hasPassed = problems.length === known && doubts.length === doubted
      if (hasPassed || value == null || !isLookalike(toRaw(value))) return
      problems.length = known
      doubts.length = doubted
    },
  }))
}

const isPlain: Test = (value) => isObject(value) && !isBuiltIn(value)

export const isNoPrimitive: Test = (value) => Object(value) === value

export const looksLikeDate: Test = (value) => 'getTime' in Object(toRaw(value))

export const looksLikeCollection =
  (Class: SetConstructor | MapConstructor): Test =>
  (value) =>
    !(value instanceof Class) &&
    ['has', 'size', 'forEach'].every((key) => key in Object(value)) &&
    'get' in Object(value) === (Class === Map)

export const looksLikeObject =
  ({ keys, required, isWeak }: ObjectNode): Test =>
  (value) => {
    const has = (key: string): boolean => key in Object(value)
    return !isPlain(value) && (isWeak ? keys.some(has) : required.every(has))
  }

/** Some built-ins have an index signature, as an element's `dataset` does. */
export const looksLikeRecord: Test = (value) =>
  isNoPrimitive(value) &&
  !isPlain(value) &&
  ![Array, Date, Map, Promise, Set].some((Class) => value instanceof Class)

/** A number index signature takes lists too, and says nothing of other keys. */
export const looksLikeNumberRecord: Test = (value) =>
  isPlain(value)
    ? Object.keys(Object(value)).some((key) => String(Number(key)) !== key)
    : typeof value === 'string' || isNoPrimitive(value)
