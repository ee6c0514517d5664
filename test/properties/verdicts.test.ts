import fc from 'fast-check'
import { reactive } from 'vue'
import { full } from '../support/builds'
import { message } from '../support/verdicts'
import { define, definitions, KEYS, likelyCollection, likelyValue } from './definitions'
import { fits } from './reference'

const anything = fc.anything({
  key: fc.constantFrom(...KEYS, 'constructor', 'toString', '__proto__'),
  maxDepth: 3,
  maxKeys: 3,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
})
const values = fc.oneof(
  likelyValue,
  likelyCollection,
  anything,
  fc.constantFrom(Symbol(), async () => {}, NaN, undefined),
)

test('each result is that of the naive reference, on plain and on reactive data', () => {
  const counts = { true: 0, false: 0 }
  fc.assert(
    fc.property(
      definitions({ additions: true }),
      fc.array(values, { minLength: 5 }),
      (node, inputs) => {
        const type = define(full, node)
        for (const value of inputs) {
          const expected = fits(node, value)
          counts[expected]++
          const result = message(type, value)
          expect(result === true).toBe(expected)
          expect(String(result)).not.toContain('checking threw')
          expect(message(full.shape({ value: type }), reactive({ value })) === true).toBe(expected)
        }
      },
    ),
    { seed: 1, numRuns: 1500 },
  )
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(1500)
})

test('a cyclic graph gets the result of the largest consistent set of good nodes', () => {
  const link = fc.nat(5)
  const graphs = fc.array(
    fc.record({ ok: fc.constantFrom(true, true, true, false), all: link, either: link, or: link }),
    { minLength: 6, maxLength: 6 },
  )
  const child = full.lazy(() => node)
  const pair = full.oneOfType([full.tuple([child, null]), full.tuple([null, child])])
  const node = full.shape({ pair, all: child, ok: full.oneOf([true]) })
  fc.assert(
    fc.property(graphs, (graph) => {
      let good = graph.map(({ ok }) => ok)
      for (let round = 0; round < graph.length; round++) {
        good = graph.map(
          ({ all, either, or }, index) => good[index] && good[all] && (good[either] || good[or]),
        )
      }
      const data = graph.map(({ ok }) => ({ ok }))
      graph.forEach(({ all, either, or }, index) =>
        Object.assign(data[index], { all: data[all], pair: [data[either], data[or]] }),
      )
      // The first position may fail unnoticed, and leaves its visits for the second to draw on.
      const type = full.tuple([full.oneOfType([child, full.custom(() => true)]), child])
      expect(data.map((start) => message(type, [data[0], start]) === true)).toEqual(good)
    }),
    { seed: 2, numRuns: 500 },
  )
})
