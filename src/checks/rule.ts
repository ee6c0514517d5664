import { toOptions, type Options } from '../prop/options.js'
import type { Call, Check, Verdict, View } from './check.js'
import { wrongType } from './problems.js'
import { checkWith } from './user-check.js'

/** Vue's `validator` option. Ours carry their checks, which thus survive `{ ...type }`. */
export interface Validator {
  (value: unknown, props?: object): boolean
  _vueTypes_checks?: Check[]
  /** The check that the next `.validate` replaces. */
  _vueTypes_replaceable?: Check
}

type Constructor = (abstract new () => unknown) & { name: string }

/** A member, read once into the form that is quick to check. */
export interface Rule {
  required: boolean
  /** `undefined` accepts every type. */
  types: (Constructor | null)[] | undefined
  /** The common kinds of value that `types` accepts, as bits. */
  kinds: number
  checks: Check[]
}

const KINDS = ['String', 'Number', 'Boolean', 'Array', 'Object']

/** The bit of a value's place in `KINDS`. Rarer kinds share the next bit. */
export function kindOf(value: unknown): number {
  if (typeof value === 'string') return 1
  if (typeof value === 'number') return 2
  if (typeof value === 'boolean') return 4
  return typeof value === 'object' && value ? (Array.isArray(value) ? 8 : 16) : 32
}

export const checksOf = (validator?: Validator, self?: object): Check[] =>
  validator ? (validator._vueTypes_checks ?? [checkWith(validator, self)]) : []

export function toRule(member: unknown): Rule {
  const options: Options = toOptions(member)
  const { type, required, validator } = options
  const types = type && type !== true ? ([type].flat() as Rule['types']) : undefined
  let kinds = types ? 0 : -1
  KINDS.forEach((name, place) => {
    if (types?.some((type) => type?.name === name)) kinds |= 1 << place
  })
  return { required: !!required, types, kinds, checks: checksOf(validator, options) }
}

/** As Vue 3 reads a constructor: by name, so that the ones of another realm count too. */
function isInstance(value: unknown, type: Constructor | null): boolean {
  if (!type) return value === null
  if (type.name === 'Object') return false // `kinds` has accepted the objects that are not arrays.
  const isPrimitiveType = /^(Symbol|BigInt|Function)$/.test(type.name)
  return (isPrimitiveType && typeof value === type.name.toLowerCase()) || value instanceof type
}

const isAnyInstance = (value: unknown, rule: Rule): boolean =>
  rule.types!.some((type) => isInstance(value, type))

export const hasType = (rule: Rule, value: unknown): boolean =>
  (rule.kinds & kindOf(value)) !== 0 || isAnyInstance(value, rule)

/** Stops at the first failure, so that a later check can rely on the earlier ones. */
export function runChecks(checks: Check[], value: unknown, call: Call, view?: View): Verdict {
  for (let index = 0; index < checks.length; index++) {
    const problems = checks[index](value, call, view)
    if (problems) return problems
  }
}

/** Checks a value against the rule, `null` and `undefined` too. */
export function checkValue(rule: Rule, value: unknown, call: Call, view?: View): Verdict {
  if (hasType(rule, value)) return runChecks(rule.checks, value, call, view)
  const first = rule.checks[0]
  return (first?.explainsType && first(value, call, view)) || wrongType(value, rule.types!)
}

/** As in Vue, `null` and `undefined` pass unless the member is required. */
export const checkMember = (rule: Rule, value: unknown, call: Call, view?: View): Verdict =>
  value == null && !rule.required ? undefined : checkValue(rule, value, call, view)
