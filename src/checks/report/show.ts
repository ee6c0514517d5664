// Formats values and paths as short text. These functions never throw, whatever the value.
import { isRef, toRaw } from '../../vue-flags.js'
import type { Step } from '../result/place.js'

/** Shortens a long text by removing its middle, since both ends of a path or a list matter. */
export const truncate = (text: string, end = 100): string =>
  text.length > 2 * end ? `${text.slice(0, end)}…${text.slice(-end)}` : text

/**
 * Returns `String`, `Array`, `Date` and so on. A proxy that throws on every read is an `Object`.
 */
export function tagOf(value: unknown): string {
  try {
    return Object.prototype.toString.call(value).slice('[object '.length, -1)
  } catch {
    return 'Object'
  }
}

/** Like `tagOf`, but returns the class name for an instance of a user's class. */
export function classOf(value: unknown): string {
  const tag = tagOf(value)
  try {
    return (tag === 'Object' && Object.getPrototypeOf(value)?.constructor?.name) || tag
  } catch {
    return tag
  }
}

function summarize(value: unknown): string {
  if (isRef(value)) return 'Ref'
  try {
    const raw = toRaw(value)
    if (Array.isArray(raw)) return `Array(${raw.length})`
    if (tagOf(raw) === 'Object') return `{${Object.keys(Object(raw)).join(', ')}}`
    return String(raw)
  } catch {
    return tagOf(value)
  }
}

export const show = (value: unknown, end = 30): string =>
  JSON.stringify(truncate(summarize(value), end))

/** Formats a value as it would be written in code, so only a string has quotes. */
export function showLiteral(value: unknown): string {
  if (typeof value === 'string') return show(value)
  const text = show((typeof value === 'function' && value.name) || value).slice(1, -1)
  return typeof value === 'bigint' ? `${text}n` : text
}

export const showList = (values: readonly unknown[]): string =>
  truncate(Array.from(values, showLiteral).join(', '))

function showStep(step: Step): string {
  if (typeof step === 'object' && 'isFromSchema' in step) return showStep(showLiteral(step.key))
  if (typeof step === 'object') return `[${showLiteral(step.key)}]${step.isKey ? '(key)' : ''}`
  if (typeof step === 'number') return `[${step}]`
  const isIdentifier = typeof step === 'string' && /^[a-z_$][\w$]*$/i.test(step)
  return isIdentifier ? `.${step}` : `[${show(step)}]`
}

export const showPath = (path: Step[]): string =>
  truncate(path.map(showStep).join('').replace(/^\./, ''))
