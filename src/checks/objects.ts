import type { Call, Check, Problem, Verdict, View } from './check.js'
import { ruleOf, vet } from './member.js'
import { gather, problem, wrongType } from './problems.js'
import type { Marked } from './raw.js'
import { checkProperty, checkRaw, viewInside } from './reactive.js'
import type { Rule } from './rule.js'
import { MAX_PROBLEMS, show, showList, tagOf } from './wording.js'

const hasOwn = (value: object, key: string): boolean => ({}).hasOwnProperty.call(value, key)

/** A plain object or an instance of a user's class. A built-in has a tag that names a global. */
function isRecord(value: unknown): value is Marked {
  if (typeof value !== 'object' || !value) return false
  if (Object.getPrototypeOf(value) === Object.prototype) return true
  const tag = tagOf(value)
  return tag === 'Object' || !(tag in globalThis || /[. ]|Generator/.test(tag))
}

export function checkObjectOf(member: unknown): Check {
  vet('objectOf', { value: member })
  let rule: Rule | undefined
  return function check(value: unknown, call: Call, view?: View): Verdict {
    if (!isRecord(value)) return wrongType(value, [Object])
    if (value.__v_raw) return checkRaw(check, value, call, view)
    rule ??= ruleOf(member)
    view = viewInside(value, view)

    let problems: Verdict
    for (const key in value) {
      const found = hasOwn(value, key) && checkProperty(rule, value, key, call, view)
      if (found && (problems = gather(problems, found, key)).length > MAX_PROBLEMS) break
    }
    return problems
  }
}

function checkFields(fields: object, loose?: boolean): Check {
  let keys: string[]
  let rules: Rule[] | undefined
  return function check(value: unknown, call: Call, view?: View): Verdict {
    if (!isRecord(value)) return wrongType(value, [Object])
    if (value.__v_raw) return checkRaw(check, value, call, view)
    if (!rules) {
      keys = Object.keys(fields)
      rules = Object.values(fields).map(ruleOf)
    }
    view = viewInside(value, view)

    // Data mostly has its keys in the order of the fields, and then this one pass does it all.
    let problems: Verdict
    let next = 0
    for (const key in value) {
      if (key === keys[next]) {
        const found = checkProperty(rules[next++], value, key, call, view)
        if (found) problems = gather(problems, found, key)
      } else if (!loose && !hasOwn(fields, key) && hasOwn(value, key)) {
        problems = gather(problems, unknownKey(key, keys))
        if (problems.length > MAX_PROBLEMS) return problems
      }
    }
    // The rest are in another order, getters of a class, or missing.
    for (; next < keys.length; next++) {
      const key = keys[next]
      if (key in value && (hasOwn(value, key) || !(key in Object.prototype))) {
        const found = checkProperty(rules[next], value, key, call, view)
        if (found) problems = gather(problems, found, key)
      } else if (rules[next].required) {
        problems = gather(problems, missingField(key))
      }
    }
    return problems?.slice(0, MAX_PROBLEMS + 1)
  }
}

const unknownKey = (key: string, keys: string[]): Problem[] =>
  problem(
    () => `unknown key ${show(key)} (allowed: ${showList(keys) || 'none'}; .loose allows others)`,
  )

const missingField = (key: string): Problem[] =>
  problem(() => `required field ${show(key)} is missing`)

export function checkShape(fields: object): Check {
  vet('shape', fields)
  const check = checkFields(fields)
  check.loose = checkFields(fields, true)
  return check
}
