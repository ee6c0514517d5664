// Values and paths as short text. No value makes these throw.
import { toRaw } from '../../vue-marks.js'

/** Drops the middle of a long text: both ends of a path or a list matter. */
export const cut = (text: string, end = 100): string =>
  text.length > 2 * end ? `${text.slice(0, end)}…${text.slice(-end)}` : text

/** `String`, `Array`, `Date` and so on, even for a proxy that refuses every read. */
export function tagOf(value: unknown): string {
  try {
    return Object.prototype.toString.call(value).slice('[object '.length, -1)
  } catch {
    return 'Object'
  }
}

function summarize(value: unknown): string {
  try {
    const raw = toRaw(value)
    if (Array.isArray(raw)) return `Array(${raw.length})`
    if (tagOf(raw) === 'Object') return `{${Object.keys(Object(raw)).join(', ')}}`
    return String(raw)
  } catch {
    return tagOf(value)
  }
}

export const show = (value: unknown, end = 30): string => JSON.stringify(cut(summarize(value), end))

export const showList = (values: readonly unknown[]): string =>
  cut(values.map((value) => show(value)).join(', '))

function showStep(key: PropertyKey): string {
  if (typeof key === 'number') return `[${key}]`
  const isIdentifier = typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key)
  return isIdentifier ? `.${key}` : `[${show(key)}]`
}

export const showPath = (path: PropertyKey[]): string =>
  cut(path.map(showStep).join('').replace(/^\./, ''))
