// A rule in TypeScript's notation. It reads the checks' data, and runs none of them.
import type { Check, LazyCheck, Rule, ShapeCheck } from '../checks/walk/check.js'
import { EVERY_KIND } from '../checks/walk/value-kinds.js'
import { nameOf, type Constructor } from '../options.js'
import { inBraces, toKey, toLiteral } from './literal.js'
import { recurs } from './recursion.js'

/** One side of a `|`. A type is a list of these. */
export interface Alternative {
  text: string
  /** Is there if the alternative is one listed value. */
  value?: unknown
}

const BUILT_INS = new Map([
  ['Array', 'unknown[]'],
  ['BigInt', 'bigint'],
  ['Boolean', 'boolean'],
  ['Map', 'Map<unknown, unknown>'],
  ['Number', 'number'],
  ['Object', 'object'],
  ['Promise', 'Promise<unknown>'],
  ['Set', 'Set<unknown>'],
  ['String', 'string'],
  ['Symbol', 'symbol'],
])

const textsOf = (type: Alternative[]): string[] => [...new Set(type.map(({ text }) => text))]

export const toText = (type: Alternative[]): string => textsOf(type).join(' | ') || 'never'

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
      const item = typeOfMember(check.member())
      return [{ text: textsOf(item).length > 1 ? `(${toText(item)})[]` : `${toText(item)}[]` }]
    }
    case 'objectOf':
      return [{ text: `Record<string, ${write(check.member())}>` }]
    case 'setOf':
      return [{ text: `Set<${write(check.member())}>` }]
    case 'mapOf':
      return [{ text: `Map<${check.members().map(write).join(', ')}>` }]
    case 'tuple':
      return [{ text: `[${check.members().map(write).join(', ')}]` }]
    case 'shape': {
      const depth = parents.filter(({ kind }) => kind === 'shape').length
      const fits = depth <= room.depth && --room.shapes >= 0
      return fits ? [{ text: writeShape(check, write) }] : undefined
    }
    case 'lazy':
      return typeOfLazy(check, typeOfMember)
    case 'user':
    case 'schema':
      return undefined
  }
}

function writeShape(shape: ShapeCheck, write: (member: Rule) => string): string {
  const fields = shape
    .fields()
    .map(({ key, rule }) => `${toKey(key)}${rule.required ? '' : '?'}: ${write(rule)}`)
  return inBraces(shape.isLoose ? [...fields, '[key: string]: unknown'] : fields, '; ')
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

function typeOfConstructor(type: Constructor | null): Alternative {
  const name = type?._vueTypes_standsFor ?? nameOf(type)
  return name === 'null' ? typeOfValue(null) : { text: BUILT_INS.get(name) ?? (name || 'object') }
}

/** TypeScript has no literal type for an object, a symbol or `NaN`. */
function typeOfValue(value: unknown): Alternative {
  if (typeof value === 'function') return { text: 'Function', value }
  const isObject = typeof value === 'object' && value !== null
  const isNotFinite = typeof value === 'number' && !Number.isFinite(value)
  const hasLiteral = !isObject && !isNotFinite && typeof value !== 'symbol'
  return { text: hasLiteral ? toLiteral(value) : typeof value, value }
}
