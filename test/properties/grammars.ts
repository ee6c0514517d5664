// Recursive definitions and graphs of objects as plain data, with a reference that knows nothing of a walk.
import fc from 'fast-check'

const TYPES = 3
export const NODES = 7
const KINDS = ['a', 'b', 'c']

// A type is a union of shapes, and of other types as they are. A shape names a type for each link.
const typeIndex = fc.nat(TYPES - 1)
const shapes = fc.record({
  kinds: fc.subarray(KINDS, { minLength: 1 }),
  one: typeIndex,
  either: fc.array(typeIndex, { minLength: 1, maxLength: 2 }),
  all: typeIndex,
})
export const grammars = fc.array(
  fc.array(fc.oneof({ weight: 5, arbitrary: shapes }, typeIndex), { minLength: 1, maxLength: 3 }),
  { minLength: TYPES, maxLength: TYPES },
)

const nodeIndex = fc.nat(NODES - 1)
export const graphs = fc.array(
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
export function verdictsOf(grammar, graph) {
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

function defineType(t, members, refer) {
  const toShape = ({ kinds, one, either, all }) =>
    t.shape({
      one: refer(one, true),
      either: t.oneOfType(either.map((type) => refer(type))),
      kind: t.oneOf(kinds),
      all: t.arrayOf(refer(all)),
    })
  return t.oneOfType(members.map((one) => (typeof one === 'number' ? refer(one) : toShape(one))))
}

/** The member, at the end of any number of `{ via }`. */
function afterDetour(t, member) {
  const way = t.oneOfType([t.shape({ via: t.lazy(() => way).isRequired }), t.shape({ to: member })])
  return way
}

/** Ways to define the types of a grammar in the build `t`. */
export const styles = {
  constant(t, grammar) {
    const refer = (type, hasDetour) =>
      hasDetour ? afterDetour(t, refer(type)) : t.lazy(() => types[type])
    const types = grammar.map((members) => defineType(t, members, refer))
    return types
  },
  factory(t, grammar) {
    const refer = (type, hasDetour) =>
      hasDetour ? afterDetour(t, refer(type)) : t.lazy(factories[type])
    const factories = grammar.map((members) => () => defineType(t, members, refer))
    return factories.map((factory) => factory())
  },
}

export function toData(graph) {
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
