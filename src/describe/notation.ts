// A rule in TypeScript's notation. It reads the checks' data, and runs none of them.
import { unique } from '../utils.js'
import type { Check, LazyCheck, Rule, ShapeCheck } from '../checks/tools.js'
import { EVERY_KIND } from '../checks/tools.js'
import { constructorName, type RuntimeConstructor } from '../options.js'
import { inBraces, toKey, toLiteral } from './literal.js'
import { recurs } from './recursion.js'

/** One side of a `|`. A type is a list of these. */
export interface Alternative {
  text: string
  /** Is there if the alternative is one listed value. */
  value?: unknown
  /** Is there for an array or a tuple. It is empty if nothing is known of the items. */
  items?: Alternative[]
  /** Is there for a plain object. It has those of its fields that are known. */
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

/** The choices, if the type takes listed values only. */
export function valuesOf(type: Alternative[]): unknown[] | undefined {
  const isListed = type.length && type.every((alternative) => 'value' in alternative)
  return isListed ? unique(type.map(({ value }) => value)) : undefined
}

/** Shapes that share their parts multiply when written out. Past this many, the deeper ones are left out. */
const MAX_SHAPES = 1000
const DEPTHS = [Infinity, 6, 5, 4, 3, 2, 1]

/** How deep, and how many more, shapes may be written. */
interface Room {
  depth: number
  shapes: number
}

export function typeOf(rule: Rule): Alternative[] {
  let type: Alternative[] = []
  for (const depth of DEPTHS) {
    const room = { depth, shapes: MAX_SHAPES }
    type = typeOfRule(rule, [], room)
    if (room.shapes >= 0) break
  }
  return type
}

/** `parents` are the checks that the rule is inside of. Where one recurs, its constructors end the type. */
function typeOfRule(rule: Rule, parents: Check[], room: Room): Alternative[] {
  for (const check of rule.checks) {
    const type = !recurs(check, parents) && typeOfCheck(check, [...parents, check], room)
    if (type) return type
  }
  const hasNoType = rule.kinds === EVERY_KIND && rule.types[0] === null
  if (hasNoType) return [{ text: rule.checks.length ? 'unknown' : 'any' }]
  const inType = rule.typeRules.flatMap((typeRule) => typeOfRule(typeRule, parents, room))
  return [...inType, ...rule.types.map(typeOfConstructor)]
}

/** Nothing, for a check that does not say what it takes. */
function typeOfCheck(check: Check, parents: Check[], room: Room): Alternative[] | undefined {
  const typeOfMember = (member: Rule): Alternative[] => typeOfRule(member, parents, room)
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
      const fits = depth <= room.depth && --room.shapes >= 0
      return fits ? [typeOfShape(check, typeOfMember)] : undefined
    }
    case 'lazy':
      return typeOfLazy(check, typeOfMember)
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
    // The member is out of reach here, as a browser class is on a server.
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

/** TypeScript has no literal type for an object, a symbol or `NaN`. */
function typeOfValue(value: unknown): Alternative {
  if (typeof value === 'function') return { text: 'Function', value }
  const isObject = typeof value === 'object' && value !== null
  const isNotFinite = typeof value === 'number' && !Number.isFinite(value)
  const hasLiteral = !isObject && !isNotFinite && typeof value !== 'symbol'
  return { text: hasLiteral ? toLiteral(value) : typeof value, value }
}
