// Formats a value as one line of source code. This never throws, whatever the value.
import { classOf, rawTypeOf } from '../checks/tools.js'

const MAX_LITERAL_DEPTH = 4

/** Escapes a text for use between single quotes. */
export const escapeForQuotes = (text: string): string =>
  JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")

const quote = (text: string): string => `'${escapeForQuotes(text)}'`

export const toKey = (key: string): string =>
  /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? key : quote(key)

export const inBraces = (parts: string[], separator: string): string =>
  parts.length ? `{ ${parts.join(separator)} }` : '{}'

export function toLiteral(value: unknown, parents: object[] = []): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'symbol') return `Symbol(${quote(value.description ?? '')})`
  if (typeof value === 'function') return '() => …'
  if (typeof value !== 'object' || value === null) return String(value)
  if (parents.includes(value) || parents.length === MAX_LITERAL_DEPTH) return '…'
  try {
    return objectLiteral(value, (part) => toLiteral(part, [...parents, value]))
  } catch {
    // A getter threw.
    return '…'
  }
}

function objectLiteral(value: object, write: (part: unknown) => string): string {
  if (Array.isArray(value)) return `[${Array.from(value, write).join(', ')}]`
  const type = rawTypeOf(value)
  if (type === 'Date') return `new Date(${write((value as Date).toJSON() ?? NaN)})`
  if (type === 'Set' || type === 'Map')
    return `new ${type}(${objectLiteral(Array.from(value as Set<unknown>), write)})`
  if (type === 'RegExp') {
    const { source, flags } = value as RegExp
    return `new RegExp(${[source, flags].filter(Boolean).map(quote).join(', ')})`
  }
  if (classOf(value) !== 'Object') return `new ${classOf(value)}(…)`
  const fields = Object.entries(value).map(([key, field]) => `${toKey(key)}: ${write(field)}`)
  return inBraces(fields, ', ')
}
