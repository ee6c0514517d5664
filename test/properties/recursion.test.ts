// Random recursive definitions on random graphs, against a reference that knows nothing of a walk.
import fc from 'fast-check'
import { reactive } from 'vue'
import { full } from '../support/builds'
import { message } from '../support/verdicts'

const { arrayOf, lazy, oneOf, oneOfType, shape } = full

const TYPES = 3
const NODES = 7
const KINDS = ['a', 'b', 'c']

// A type is a union of shapes, and of other types as they are. A shape names a type for each link.
const typeIndex = fc.nat(TYPES - 1)
const shapes = fc.record({
  kinds: fc.subarray(KINDS, { minLength: 1 }),
  one: typeIndex,
  either: fc.array(typeIndex, { minLength: 1, maxLength: 2 }),
  all: typeIndex,
})
const grammars = fc.array(
  fc.array(fc.oneof({ weight: 5, arbitrary: shapes }, typeIndex), { minLength: 1, maxLength: 3 }),
  { minLength: TYPES, maxLength: TYPES },
)

const nodeIndex = fc.nat(NODES - 1)
const graphs = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS),
    one: fc.option(nodeIndex, { freq: 2 }),
    either: fc.option(nodeIndex, { freq: 2 }),
    all: fc.array(nodeIndex, { maxLength: 2 }),
    // A long way to the next node makes the walk put it aside.
    detour: fc.constantFrom(0, 0, 0, 0, 0, 55),
  }),
  { minLength: NODES, maxLength: NODES },
)

/** Whether each type takes each node: all do at first, and failures spread until none is new. */
function verdictsOf(grammar, graph) {
  let good = grammar.map(() => graph.map(() => true))
  const fitsShape = (member, node) =>
    member.kinds.includes(node.kind) &&
    (node.one === null || good[member.one][node.one]) &&
    (node.either === null || member.either.some((type) => good[type][node.either])) &&
    node.all.every((next) => good[member.all][next])
  const fitsType = (type, node, tried) =>
    !tried.includes(type) &&
    grammar[type].some((member) =>
      typeof member === 'number'
        ? fitsType(member, node, [...tried, type])
        : fitsShape(member, node),
    )
  for (let round = 0; round < TYPES * NODES; round++)
    good = grammar.map((_, type) => graph.map((node) => fitsType(type, node, [])))
  return good
}

function defineType(members, refer) {
  const toShape = ({ kinds, one, either, all }) =>
    shape({
      one: refer(one, true),
      either: oneOfType(either.map((type) => refer(type))),
      kind: oneOf(kinds),
      all: arrayOf(refer(all)),
    })
  return oneOfType(members.map((one) => (typeof one === 'number' ? refer(one) : toShape(one))))
}

/** The member, at the end of any number of `{ via }`. */
function afterDetour(member) {
  const way = oneOfType([shape({ via: lazy(() => way).isRequired }), shape({ to: member })])
  return way
}

const styles = {
  constant(grammar) {
    const refer = (type, hasDetour) =>
      hasDetour ? afterDetour(refer(type)) : lazy(() => types[type])
    const types = grammar.map((members) => defineType(members, refer))
    return types
  },
  factory(grammar) {
    const refer = (type, hasDetour) =>
      hasDetour ? afterDetour(refer(type)) : lazy(factories[type])
    const factories = grammar.map((members) => () => defineType(members, refer))
    return factories.map((factory) => factory())
  },
}

function toData(graph) {
  const data = graph.map(() => ({}))
  graph.forEach(({ kind, one, either, all, detour }, index) => {
    let way = { to: data[one] }
    for (let step = 0; step < detour; step++) way = { via: way }
    Object.assign(data[index], {
      one: way,
      either: data[either],
      kind,
      all: all.map((next) => data[next]),
    })
  })
  return data
}

test.each(Object.keys(styles))(
  'by %s, the verdict is that of the reference, in any order',
  (style) => {
    const counts = { true: 0, false: 0 }
    const orders = fc.shuffledSubarray([...Array(NODES).keys()], { minLength: 1, maxLength: 3 })
    fc.assert(
      fc.property(grammars, graphs, orders, (grammar, graph, order) => {
        const [expected] = verdictsOf(grammar, graph)
        const [type] = styles[style](grammar)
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
