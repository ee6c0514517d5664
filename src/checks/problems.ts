import type { Problem, Verdict } from './check.js'
import { asText, cut, got, show } from './wording.js'

export const problem = (say: () => string): Problem[] => [{ path: [], say }]

/** The value as a whole is refused. `wanted` gives the words that follow "should". */
export const mismatch = (value: unknown, wanted: () => string, withType?: boolean): Problem[] => [
  {
    path: [],
    wanted,
    say: () => `value ${show(value)} should ${wanted()}${withType ? got(value) : ''}`,
  },
]

export const wrongType = (value: unknown, types: readonly ({ name: string } | null)[]): Problem[] =>
  mismatch(value, () => `be of type "${cut(types.map(nameOf).join(' or '))}"`, true)

const nameOf = (type: { name: string } | null): string => (type ? type.name : 'null')

export const threw = (error: unknown): Problem[] =>
  problem(() => `checking threw: ${cut(asText(error))}`)

/** Adds the problems of a part to those of the whole. A verdict may be shared, so none is changed. */
export const gather = (whole: Verdict, part: Problem[], ...keys: PropertyKey[]): Problem[] => [
  ...(whole ?? []),
  ...part.map(({ path, say }) => ({ path: [...keys, ...path], say })),
]
