// Random recursive definitions on random graphs, against a reference.
import fc from 'fast-check'
import { reactive } from 'vue'
import { full } from '../support/builds'
import { message } from '../support/verdicts'
import { grammars, graphs, NODES, styles, toData, verdictsOf } from './grammars'

const { arrayOf, oneOfType, shape } = full

test.each(Object.keys(styles))(
  'by %s, the verdict is that of the reference, in any order',
  (style) => {
    const counts = { true: 0, false: 0 }
    const orders = fc.shuffledSubarray([...Array(NODES).keys()], { minLength: 1, maxLength: 3 })
    fc.assert(
      fc.property(grammars, graphs, orders, (grammar, graph, order) => {
        const [expected] = verdictsOf(grammar, graph)
        const [type] = styles[style](full, grammar)
        const data = toData(graph)
        // The rows under `tried` may fail unnoticed, and leave their visits for the others to draw on.
        const list = shape({ tried: arrayOf(oneOfType([type, Object])), rows: arrayOf(type) })
        const isGood = order.every((index) => expected[index])
        counts[isGood]++
        const rows = order.map((index) => data[index])
        for (const value of [{ rows }, { rows: rows.toReversed() }, { tried: data, rows }])
          for (const result of [message(list, value), message(list, reactive(value))]) {
            if (isGood) expect(result).toBe(true)
            else expect(result).toMatch(/rows\[\d\].*: \w/)
            expect(String(result)).not.toMatch(/threw|too deep/)
          }
      }),
      { seed: 8, numRuns: 200 },
    )
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(40)
  },
)
