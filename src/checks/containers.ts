import type { Check, Problem, Verdict } from './check.js'
import { prepare } from './member.js'
import { gather, problem } from './problems.js'
import { checkPart, container } from './reactive.js'
import { kindOf, OBJECT, type Rule } from './rule.js'
import { demand } from './warn.js'
import { MAX_PROBLEMS, show, showList, tagOf } from './wording.js'

const hasOwn = (value: object, key: string): boolean => ({}).hasOwnProperty.call(value, key)

/** A plain object or an instance of a user's class. The tag of a built-in names a global. */
const isRecord = (value: unknown): boolean =>
  kindOf(value) === OBJECT &&
  (Object.getPrototypeOf(value) === Object.prototype ||
    tagOf(value) === 'Object' ||
    !(tagOf(value) in globalThis || /\W|Generator/.test(tagOf(value))))

/** With a `length`, each position has its own member. Else the only member is for all of them. */
const checkItems = (getRules: () => Rule[], length?: number): Check[] => [
  container('Array', Array.isArray, (list, call, view) => {
    if (length !== undefined && list.length !== length) return wrongLength(list.length, length)
    const rules = getRules()
    let problems: Verdict
    for (let index = 0; index < (list.length as number) && !problems?.[MAX_PROBLEMS]; index++) {
      problems = checkPart(problems, rules[length ? index : 0], list, index, call, view)
    }
    return problems
  }),
]

const wrongLength = (length: unknown, wanted: number): Problem[] =>
  problem(() => `length should be ${wanted} (got ${length})`)

export const checkArrayOf = (arrayOf: unknown): Check[] => checkItems(prepare({ arrayOf }))

export const checkTuple = (members: readonly unknown[]): Check[] => {
  demand(Array.isArray(members), 'tuple', 'an array')
  return checkItems(prepare(members), members.length)
}

export const checkObjectOf = (objectOf: unknown): Check[] => {
  const getRules = prepare({ objectOf })
  return [
    container('Object', isRecord, (object, call, view) => {
      let problems: Verdict
      for (const key in object) {
        if (problems?.[MAX_PROBLEMS]) break
        if (hasOwn(object, key))
          problems = checkPart(problems, getRules()[0], object, key, call, view)
      }
      return problems
    }),
  ]
}

export const checkShape = (fields: object): Check[] => {
  demand(fields, 'shape', 'an object')
  const getRules = prepare(fields)
  let keys: string[] | undefined
  const checkFields = (loose?: boolean): Check =>
    container('Object', isRecord, (object, call, view) => {
      const rules = getRules()
      keys ??= Object.keys(fields)
      let problems: Verdict
      let next = 0
      // Data mostly has its keys in the order of the fields, and then this one pass does it all.
      for (const key in object) {
        if (problems?.[MAX_PROBLEMS]) break
        if (key === keys[next])
          problems = checkPart(problems, rules[next++], object, key, call, view)
        else if (!loose && !hasOwn(fields, key) && hasOwn(object, key))
          problems = gather(problems, unknownKey(key, keys))
      }
      // The rest are in another order, getters of a class, or missing.
      for (; next < keys.length; next++) {
        const key = keys[next]
        if (key in Object.prototype ? hasOwn(object, key) : key in object) {
          problems = checkPart(problems, rules[next], object, key, call, view)
        } else if (rules[next].required) {
          problems = gather(problems, missingField(key))
        }
      }
      return problems
    })
  const check = checkFields()
  check.loose = checkFields(true)
  return [check]
}

const unknownKey = (key: string, keys: string[]): Problem[] =>
  problem(() => `unknown key ${show(key)} (allowed: ${showList(keys)}; .loose allows others)`)

const missingField = (key: string): Problem[] =>
  problem(() => `required field ${show(key)} is missing`)
