import { toOptions, typesOf } from '../prop/options.js'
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

/** Vue 3 knows these constructors by name, so the ones of another realm count too. */
const KINDS = ['String', 'Number', 'Boolean', 'Array', 'Object', 'Function', 'null']

export const OBJECT = 16

/** The bit for a value's place in `KINDS`, or the next one for any other value. */
// prettier-ignore
export const kindOf = (value: unknown): number =>
  typeof value === 'string' ? 1
  : typeof value === 'number' ? 2
  : typeof value === 'boolean' ? 4
  : typeof value === 'object' ? (Array.isArray(value) ? 8 : value ? OBJECT : 64)
  : typeof value === 'function' ? 32 : 128

const nameOf = (type: typeof Object | null): string => type?.name ?? 'null'

export const toRule = (member: unknown, required?: boolean): Rule => {
  const options = toOptions(member)
  const types = typesOf(options) as Rule['types']
  // A union's own check covers its constructors, and explains a failure better.
  let kinds =
    !options.type || options.type === true || /^oneOf(Type)?$/.test(options._vueTypes_name!)
      ? 255
      : 0
  // For a name that is not listed, this sets the sign bit, which no kind has.
  for (const type of types) kinds |= 1 << KINDS.indexOf(nameOf(type))
  return {
    required: required || options.required,
    types,
    kinds,
    checks: checksOf(options.validator, options),
  }
}

/** Boxing lets `instanceof` see symbols and bigints. `Object` is left out: it would take arrays. */
const isInstance = (types: Rule['types'], value: unknown): boolean =>
  types.some(
    (type) =>
      type &&
      type.name !== 'Object' &&
      (/^(sy|bi)/.test(typeof value) ? Object(value) : value) instanceof type,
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
    for (let index = 0; index < rule.checks.length; index++) {
      const problems = rule.checks[index](value, call, view)
      if (problems) return problems
    }
  } catch (error) {
    return threw(error)
  }
}

/** Runs a list of checks on any value, `null` too. */
export const runChecks = (checks: Check[], value: unknown, call: Call, view?: Marked): Verdict =>
  checkRule({ required: true, types: [], kinds: 255, checks }, value, call, view)
