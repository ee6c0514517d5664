// Writes a rule in TypeScript's notation. This only reads the data of the checks, and never runs
// them.
import { unique } from '../utils.js'
import type { Check, LazyCheck, Rule, ShapeCheck } from '../checks/tools.js'
import { addsNull, EVERY_KIND } from '../checks/tools.js'
import { constructorName, type RuntimeConstructor } from '../options.js'
import { inBraces, toKey, toLiteral } from './literal.js'
import { recurs } from './recursion.js'

/** One member of a union type. Every type is represented as a list of these. */
export interface Alternative {
  text: string
  /** Set if the alternative is one listed value. */
  value?: unknown
  /** Set for an array or a tuple. It is empty if nothing is known about the items. */
  items?: Alternative[]
  /** Set for a plain object. It holds the fields that are known. */
  fields?: Record<string, Alternative[]>
}

const BUILT_INS = new Map([
  ['BigInt', 'bigint'],
  ['Boolean', 'boolean'],
  ['Map', 'Map<unknown, unknown>'],
  ['Number', 'number'],
  ['Promise', 'Promise<unknown>'],
  ['Set', 'Set<unknown>'],
  ['String', 'string'],
  ['Symbol', 'symbol'],
])

const textsOf = (type: Alternative[]): string[] => unique(type.map(({ text }) => text))

export const toText = (type: Alternative[]): string => textsOf(type).join(' | ') || 'never'

/** Returns the allowed values, if the type accepts only listed ones. */
export function valuesOf(type: Alternative[]): unknown[] | undefined {
  const isListed = type.length && type.every((alternative) => 'value' in alternative)
  return isListed ? unique(type.map(({ value }) => value)) : undefined
}

/**
 * Limits the number of shapes in one type. Shapes that share parts multiply when they are written
 * out, so beyond this limit the deeper ones are left out.
 */
const MAX_SHAPES = 1000
const DEPTHS = [Infinity, 6, 5, 4, 3, 2, 1]

/** The remaining limits: how deeply shapes may be nested, and how many more may be written. */
interface Limits {
  depth: number
  shapes: number
}

export function typeOf(rule: Rule): Alternative[] {
  let type: Alternative[] = []
  for (const depth of DEPTHS) {
    const limits = { depth, shapes: MAX_SHAPES }
    type = typeOfRule(rule, [], limits)
    if (limits.shapes >= 0) break
  }
  return type
}

/**
 * Returns the type of a rule. `parents` are the enclosing checks. Where a check repeats one of
 * them, only its constructors are written.
 */
function typeOfRule(rule: Rule, parents: Check[], limits: Limits): Alternative[] {
  const [first, ...others] = rule.checks
  if (addsNull(first)) {
    const [typeRule] = first.members()
    const member = { ...typeRule, checks: [...typeRule.checks, ...others] }
    return [...typeOfRule(member, parents, limits), typeOfValue(null)]
  }
  for (const check of rule.checks) {
    const type = !recurs(check, parents) && typeOfCheck(check, [...parents, check], limits)
    if (type) return type
  }
  const hasNoType = rule.kinds === EVERY_KIND && rule.types[0] === null
  if (hasNoType) return [{ text: rule.checks.length ? 'unknown' : 'any' }]
  const inType = rule.typeRules.flatMap((typeRule) => typeOfRule(typeRule, parents, limits))
  return [...inType, ...rule.types.map(typeOfConstructor)]
}

/** Returns the type of a check, or `undefined` if the check does not say what it accepts. */
function typeOfCheck(check: Check, parents: Check[], limits: Limits): Alternative[] | undefined {
  const typeOfMember = (member: Rule): Alternative[] => typeOfRule(member, parents, limits)
  const write = (member: Rule): string => toText(typeOfMember(member))
  switch (check.kind) {
    case 'integer':
      return [{ text: 'integer' }]
    case 'oneOf':
      return Array.from(check.values, typeOfValue)
    case 'union':
      return check.members().flatMap(typeOfMember)
    case 'arrayOf': {
      const items = typeOfMember(check.member())
      const text = textsOf(items).length > 1 ? `(${toText(items)})[]` : `${toText(items)}[]`
      return [{ text, items }]
    }
    case 'objectOf':
      return [{ text: `Record<string, ${write(check.member())}>`, fields: {} }]
    case 'setOf':
      return [{ text: `Set<${write(check.member())}>` }]
    case 'mapOf':
      return [{ text: `Map<${check.members().map(write).join(', ')}>` }]
    case 'tuple': {
      const items = check.members().map(typeOfMember)
      return [{ text: `[${items.map(toText).join(', ')}]`, items: items.flat() }]
    }
    case 'shape': {
      const depth = parents.filter(({ kind }) => kind === 'shape').length
      const fits = depth <= limits.depth && --limits.shapes >= 0
      return fits ? [typeOfShape(check, typeOfMember)] : undefined
    }
    case 'lazy':
      return typeOfLazy(check, typeOfMember)
    case 'optional':
    case 'user':
    case 'schema':
      return undefined
  }
}

function typeOfShape(
  shape: ShapeCheck,
  typeOfMember: (member: Rule) => Alternative[],
): Alternative {
  const typed = shape.fields().map((field) => ({ ...field, type: typeOfMember(field.rule) }))
  const texts = typed.map(
    ({ key, rule, type }) => `${toKey(key)}${rule.required ? '' : '?'}: ${toText(type)}`,
  )
  return {
    text: inBraces(shape.isLoose ? [...texts, '[key: string]: unknown'] : texts, '; '),
    fields: Object.fromEntries(typed.map(({ key, type }) => [key, type])),
  }
}

function typeOfLazy(
  lazy: LazyCheck,
  typeOfMember: (member: Rule) => Alternative[],
): Alternative[] | undefined {
  try {
    return typeOfMember(lazy.target().rule)
  } catch {
    // The member cannot be evaluated here, as with a browser class on a server.
    return undefined
  }
}

function typeOfConstructor(type: RuntimeConstructor | null): Alternative {
  const name = type?._vueTypes_standsFor ?? constructorName(type)
  if (name === 'null') return typeOfValue(null)
  if (name === 'Array') return { text: 'unknown[]', items: [] }
  if (name === 'Object' || name === 'object') return { text: 'object', fields: {} }
  return { text: BUILT_INS.get(name) ?? (name || 'object') }
}

/**
 * Returns the type of a listed value. TypeScript has no literal type for an object, a symbol or
 * `NaN`.
 */
function typeOfValue(value: unknown): Alternative {
  if (typeof value === 'function') return { text: 'Function', value }
  const isObject = typeof value === 'object' && value !== null
  const isNotFinite = typeof value === 'number' && !Number.isFinite(value)
  const hasLiteral = !isObject && !isNotFinite && typeof value !== 'symbol'
  return { text: hasLiteral ? toLiteral(value) : typeof value, value }
}
