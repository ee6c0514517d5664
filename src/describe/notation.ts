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

/** `parents` are the checks that the rule is inside of. Where one recurs, its constructors end the type. */
export function typeOf(rule: Rule, parents: Check[] = []): Alternative[] {
  for (const check of rule.checks) {
    const type = !recurs(check, parents) && typeOfCheck(check, [...parents, check])
    if (type) return type
  }
  const hasNoType = rule.kinds === EVERY_KIND && rule.types[0] === null
  if (hasNoType) return [{ text: rule.checks.length ? 'unknown' : 'any' }]
  const inType = rule.typeRules.flatMap((typeRule) => typeOf(typeRule, parents))
  return [...inType, ...rule.types.map(typeOfConstructor)]
}

/** Nothing, for a check that does not say what it takes. */
function typeOfCheck(check: Check, parents: Check[]): Alternative[] | undefined {
  const write = (member: Rule): string => toText(typeOf(member, parents))
  switch (check.kind) {
    case 'integer':
      return [{ text: 'integer' }]
    case 'oneOf':
      return Array.from(check.values, typeOfValue)
    case 'union':
      return check.members().flatMap((member) => typeOf(member, parents))
    case 'arrayOf': {
      const item = typeOf(check.member(), parents)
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
    case 'shape':
      return [{ text: writeShape(check, write) }]
    case 'lazy':
      return typeOfLazy(check, parents)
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

function typeOfLazy(lazy: LazyCheck, parents: Check[]): Alternative[] | undefined {
  try {
    return typeOf(lazy.target().rule, parents)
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
