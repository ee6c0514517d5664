// Formats values and paths as short text. These functions never throw, whatever the value.
import { escapeControls } from '../../escape.js'
import { isRef, toRaw } from '../../vue-flags.js'
import type { Step } from '../result/place.js'
import { rawTypeOf } from '../walk/objects.js'

/** Shortens a long text by removing its middle, since both ends of a path or a list matter. */
export const truncate = (text: string, end = 100): string =>
  text.length > 2 * end ? `${text.slice(0, end)}…${text.slice(-end)}` : text

/** Like `rawTypeOf`, but returns the class name for an instance of a user's class. */
export function classOf(value: unknown): string {
  const type = rawTypeOf(value)
  try {
    const name: unknown = type === 'Object' && Object.getPrototypeOf(value)?.constructor?.name
    return (typeof name === 'string' && name) || type
  } catch {
    return type
  }
}

function summarize(value: unknown): string {
  if (isRef(value)) return 'Ref'
  try {
    const raw = toRaw(value)
    if (Array.isArray(raw)) return `Array(${raw.length})`
    // Joining the items of a large typed array would take seconds.
    if (ArrayBuffer.isView(raw) && raw.byteLength > 1000)
      return `${rawTypeOf(raw)}(${Object(raw).length ?? raw.byteLength})`
    if (rawTypeOf(raw) === 'Object') return `{${Object.keys(Object(raw)).join(', ')}}`
    return String(raw)
  } catch {
    return rawTypeOf(value)
  }
}

export const show = (value: unknown, end = 30): string =>
  escapeControls(JSON.stringify(truncate(summarize(value), end)))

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
