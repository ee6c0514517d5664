import type { Problem, Verdict } from './check.js'
import { show, tagOf } from './wording.js'

export const problem = (say: () => string, wanted?: () => string): Problem[] => [
  { path: '', say, wanted },
]

/** The value as a whole is refused. `wanted` gives the words that follow "should". */
export const mismatch = (value: unknown, wanted: () => string, withType?: boolean): Problem[] =>
  problem(
    () => `value ${show(value)} should ${wanted()}${withType ? ` (got ${tagOf(value)})` : ''}`,
    wanted,
  )

export const wrongType = (value: unknown, names: string[]): Problem[] =>
  mismatch(value, () => `be of type "${names.join(' or ')}"`, true)

export const threw = (error: unknown): Problem[] =>
  problem(() => `checking threw ${show(error, 100)}`)

/** Adds the problems of a part to those of the whole. A verdict may be shared, so none is changed. */
export const gather = (whole: Verdict = [], part: Problem[], step = ''): Problem[] => [
  ...whole,
  ...part.map(({ path, say }) => ({ path: step + path, say })),
]
