import { toOptions, typesOf } from '../options.js'
import type { Call, Check, Verdict } from './check.js'
import { threw, wrongType } from './problems.js'
import type { Marked } from './raw.js'
import { userCheck, type UserCheck } from './user-check.js'

/** Built-in checks, or a `validator` option. Ours carry their checks, which thus survive a spread. */
export type Source = Check[] | (UserCheck & { _vueTypes_checks?: Check[] }) | undefined

export const checksOf = (source: Source, self?: object): Check[] =>
  typeof source === 'function'
    ? (source._vueTypes_checks ?? [userCheck(source, self)])
    : (source ?? [])

/** A member, read once into the form that is quick to check. */
export interface Rule {
  required: boolean | undefined
  types: (typeof Object | null)[]
  /** The kinds of value that need no closer look at `types`, as bits. */
  kinds: number
  checks: Check[]
}

/** The common types. Vue 3 knows them by name, so the ones of another realm count too. */
const KINDS = ['String', 'Number', 'Boolean', 'Array', 'Object', 'null']

/** The bit of `Object`. */
export const OBJECT = 16
const ALL_KINDS = -1

/** The bit for a value's place in `KINDS`, or the next one for any other value. */
// prettier-ignore
export const kindOf = (value: unknown): number =>
  typeof value === 'string' ? 1
  : typeof value === 'number' ? 2
  : typeof value === 'boolean' ? 4
  : typeof value === 'object' ? (Array.isArray(value) ? 8 : value ? OBJECT : 32)
  : 64

const nameOf = (type: typeof Object | null): string => type?.name ?? 'null'

export const toRule = (member: unknown, required?: boolean): Rule => {
  const options = toOptions(member)
  const types = typesOf(options) as Rule['types']
  // A union's own check covers its constructors, and explains a failure better.
  const isUnion = /^oneOf(Type)?$/.test(options._vueTypes_name!)
  let kinds = !options.type || options.type === true || isUnion ? ALL_KINDS : 0
  // For a name that is not listed, this sets the sign bit, which no value has.
  for (const type of types) kinds |= 1 << KINDS.indexOf(nameOf(type))
  return {
    required: required || options.required,
    types,
    kinds,
    checks: checksOf(options.validator, options),
  }
}

/** The other types, and boxed primitives. `Object` is left out: it would take arrays. */
const isInstance = (types: Rule['types'], value: unknown): boolean =>
  types.some(
    (type) =>
      type &&
      type.name !== 'Object' &&
      (typeof value === type.name.toLowerCase() || value instanceof type),
  )

/**
 * As in Vue, `null` and `undefined` pass unless the member is required. It stops at the first
 * failure, so a check can rely on the earlier ones, and it never throws.
 */
export const checkRule = (rule: Rule, value: unknown, call: Call, view?: Marked): Verdict => {
  if (value == null && !rule.required) return
  try {
    if (!(rule.kinds & kindOf(value) || isInstance(rule.types, value)))
      return wrongType(value, rule.types.map(nameOf))
    for (const check of rule.checks) {
      const problems = check(value, call, view)
      if (problems) return problems
    }
  } catch (error) {
    return threw(error)
  }
}

/** Runs a list of checks on any value, `null` too. */
export const runChecks = (checks: Check[], value: unknown, call: Call, view?: Marked): Verdict =>
  checkRule({ required: true, types: [], kinds: ALL_KINDS, checks }, value, call, view)
