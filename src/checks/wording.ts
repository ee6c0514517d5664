import type { Problem } from './check.js'
import { toRaw } from './raw.js'

export const MAX_PROBLEMS = 10

/** Drops the middle of a long text: both ends of a path or a value matter. */
export const cut = (text: string, end = 100): string =>
  text.length > 2 * end ? text.slice(0, end) + '…' + text.slice(-end) : text

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Any value as text, even one that cannot be converted. */
export function asText(value: unknown): string {
  try {
    const raw = toRaw(value)
    if (Array.isArray(raw)) return `Array(${raw.length})`
    return tagOf(raw) === 'Object' ? `{${Object.keys(raw as object).join(', ')}}` : String(raw)
  } catch {
    return 'unreadable'
  }
}

export const show = (value: unknown): string => JSON.stringify(cut(asText(value), 30))

export const showList = (values: readonly unknown[]): string =>
  values.slice(0, 10).map(show).join(', ') + (values.length > 10 ? ', …' : '')

export function got(value: unknown): string {
  try {
    const name = value == null ? value : Object.getPrototypeOf(value)?.constructor.name || 'Object'
    return ` (got ${cut(`${name}`)})`
  } catch {
    return ''
  }
}

const showKey = (key: PropertyKey, index: number): string =>
  typeof key === 'number'
    ? `[${key}]`
    : /^[a-z_$][\w$]{0,59}$/i.test(String(key))
      ? (index ? '.' : '') + String(key)
      : `[${show(key)}]`

/** The text of a warning: one line for one problem, else a count and a line for each. */
export function describe(problems: Problem[]): string {
  const lines = problems
    .slice(0, MAX_PROBLEMS)
    .map(({ path, say }) => (path.length ? cut(path.map(showKey).join('')) + ': ' : '') + say())
  const more = problems.length > MAX_PROBLEMS ? 'more than ' : ''
  return lines[1] ? [`${more}${lines.length} problems`, ...lines].join('\n  ') : lines[0]
}
