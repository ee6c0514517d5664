import type { Problem } from './check.js'
import { toRaw } from './raw.js'

export const MAX_PROBLEMS = 10

/** Drops the middle of a long text: both ends of a path or a list matter. */
export const cut = (text: string, end = 100): string =>
  text.length > 2 * end ? text.slice(0, end) + '…' + text.slice(-end) : text

/** `String`, `Array`, `Date` and so on, even for a proxy that refuses every read. */
export const tagOf = (value: unknown): string => {
  try {
    return {}.toString.call(value).slice(8, -1)
  } catch {
    return 'Object'
  }
}

/** Any value as short, quoted text. */
export const show = (value: unknown, end = 30): string => {
  let text = tagOf(value)
  try {
    const raw = toRaw(value)
    text = Array.isArray(raw)
      ? `Array(${raw.length})`
      : text === 'Object'
        ? `{${Object.keys(raw as object).join(', ')}}`
        : String(raw)
  } catch {
    // Its own conversion to text threw.
  }
  return JSON.stringify(cut(text, end))
}

export const showList = (values: readonly unknown[]): string =>
  cut(values.map((value) => show(value)).join(', '))

/** One step of a path. */
export const showKey = (key: PropertyKey): string =>
  typeof key === 'number'
    ? `[${key}]`
    : /^[a-z_$][\w$]*$/i.test(String(key))
      ? `.${key as string}`
      : `[${show(key)}]`

/** One line for one problem, else a count and a line for each. */
export const describe = (problems: Problem[]): string => {
  const lines = problems
    .slice(0, MAX_PROBLEMS)
    .map(({ path, say }) => (path && cut(path.replace(/^\./, '')) + ': ') + say())
  const count = (problems[MAX_PROBLEMS] ? 'more than ' : '') + lines.length
  return lines[1] ? [count + ' problems', ...lines].join('\n  ') : lines[0]
}
