// How the time grows with recursive data, unions and long lists. docs/performance.md has the method.
import assert from 'node:assert/strict'
import { scope, type } from 'arktype'
import * as t from 'vue-types'
import { z } from 'zod'
import { MACHINE, mapValues, measure, round } from './measure.mjs'

t.config.silent = true

const range = (length, make) => Array.from({ length }, (_, index) => make(index))

/** Rows that link to others by the given indexes. */
function linked(size, indexesFor) {
  const nodes = range(size, (id) => ({ id, links: [] }))
  for (const { id, links } of nodes) links.push(...indexesFor(id).map((index) => nodes[index]))
  return nodes
}

const ourNode = t.shape({
  id: t.number().isRequired,
  links: t.arrayOf(t.lazy(() => ourNode).isRequired).isRequired,
})
const zodNode = z.strictObject({ id: z.number(), links: z.array(z.lazy(() => zodNode)) })
const arkNode = scope({ node: { '+': 'reject', id: 'number', links: 'node[]' } }).export().node

/** The least that can be done: one loop, and a set of the nodes that it has met. */
function checkNodes(start) {
  const nodes = new Set([start].flat())
  for (const { id, links } of nodes) {
    if (typeof id !== 'number') return false
    for (const link of links) nodes.add(link)
  }
  return true
}

const KINDS = range(20, (index) => `kind${index}`)

/** Unions inside one another, whose members differ only after the field that leads on. */
function unionsOf(depth) {
  if (!depth) return t.shape({ end: t.number().isRequired })
  const next = unionsOf(depth - 1).isRequired
  return t.oneOfType(['a', 'b', 'c'].map((key) => t.shape({ next, [key]: t.number().isRequired })))
}

/** Each object fits only the last member. */
const chainOf = (depth, end = 1) => (depth ? { next: chainOf(depth - 1, end), c: 1 } : { end })

/** Each gives the data, a way to spoil it, and a definition in each library. */
const workloads = {
  'a tree': (size) => {
    const nodes = linked(size, (id) => [1, 2, 3].map((n) => 3 * id + n).filter((n) => n < size))
    const spoil = () => (nodes.at(-1).id = 'x')
    return {
      data: nodes[0],
      spoil,
      ours: ourNode,
      zod: zodNode,
      ArkType: arkNode,
      'by hand': checkNodes,
    }
  },
  'a web': (size) => {
    const data = linked(size, (id) => [1, 7, 31].map((step) => (id * step + 1) % size))
    // zod would list a linked row once for each way to it, until the memory is full.
    const spoil = () => data.push({ id: 'x', links: [] })
    const ours = t.arrayOf(t.lazy(() => ourNode))
    return {
      data,
      spoil,
      ours,
      zod: z.array(zodNode),
      ArkType: arkNode.array(),
      'by hand': checkNodes,
    }
  },
  'a tagged union of 20': (size) => {
    const data = range(size, (id) => ({ kind: KINDS[id % 20], id, label: `Item ${id}` }))
    const [id, label] = [t.number().isRequired, t.string().isRequired]
    const members = {
      ours: KINDS.map((kind) => t.shape({ kind: t.oneOf([kind]).isRequired, id, label })),
      zod: KINDS.map((kind) =>
        z.strictObject({ kind: z.literal(kind), id: z.number(), label: z.string() }),
      ),
      ArkType: KINDS.map((kind) =>
        type({ '+': 'reject', kind: `'${kind}'`, id: 'number', label: 'string' }),
      ),
    }
    return {
      data,
      spoil: () => (data.at(-1).id = 'x'),
      ours: t.arrayOf(t.oneOfType(members.ours).isRequired),
      zod: z.array(z.discriminatedUnion('kind', members.zod)),
      ArkType: type.or(...members.ArkType).array(),
    }
  },
  'chains of 10 unions without a tag': (size) => {
    const data = range(size / 10, () => chainOf(10))
    return { data, spoil: () => data.push(chainOf(10, 'x')), ours: t.arrayOf(unionsOf(10)) }
  },
  'a oneOf as long as the data': (size) => {
    const ids = range(size, (id) => `id${id}`)
    const data = ids.toReversed()
    return {
      data,
      spoil: () => data.push('x'),
      ours: t.arrayOf(t.oneOf(ids).isRequired),
      zod: z.array(z.enum(ids)),
      // Declaring a longer one takes too long.
      ArkType: size <= 1000 ? type.enumerated(...ids).array() : undefined,
    }
  },
}

const checks = {
  ours: (definition, data) => definition.validator(data),
  zod: (definition, data) => definition.safeParse(data).success,
  ArkType: (definition, data) => definition.allows(data),
  'by hand': (check, data) => check(data),
}

function canDo(name, { data, [name]: definition }) {
  try {
    return definition !== undefined && checks[name](definition, data)
  } catch (error) {
    // The stack is full.
    if (error instanceof RangeError) return false
    throw error
  }
}

function race(workload) {
  const names = Object.keys(checks).filter((name) => canDo(name, workload))
  const tasks = names.map((name) => [name, () => checks[name](workload[name], workload.data)])
  const times = measure(Object.fromEntries(tasks))
  workload.spoil()
  assert.ok(names.includes('ours'))
  for (const [name, task] of tasks) assert.equal(task(), false, name)
  return times
}

const SIZES = [100, 1000, 10_000, 100_000]
const times = {}
const growths = {}
for (const [name, make] of Object.entries(workloads)) {
  const rows = SIZES.map((size) => (times[`${name}, ${size}`] = race(make(size))))
  for (const who of ['ours', 'by hand'].filter((who) => who in rows[0])) {
    growths[`${name}, ${who}`] = Object.fromEntries(
      SIZES.slice(1).map((size, step) => [
        `to ${size}`,
        round(rows[step + 1][who] / rows[step][who]),
      ]),
    )
  }
}

console.log(`Median µs, with a gap where a library cannot do the job. ${MACHINE}`)
console.table(mapValues(times, (row) => mapValues(row, round)))
console.log('The time for ten times the data. Target: 15 times or less')
console.table(growths)

const byDepth = [8, 16, 32, 64].map((depth) => {
  const { validator } = unionsOf(depth)
  const [good, bad] = [chainOf(depth), chainOf(depth, 'x')]
  assert.deepEqual([validator(good), validator(bad)], [true, false])
  const tasks = { good: () => validator(good), 'bad, with its warning': () => validator(bad) }
  return [`depth ${depth}`, mapValues(measure(tasks), round)]
})
console.log(
  'Median µs for one chain of unions without a tag. Target: twice the time for twice the depth',
)
console.table(Object.fromEntries(byDepth))

const badRows = t.arrayOf(t.shape({ id: t.number().isRequired }))
const byRows = SIZES.map((size) => {
  const data = range(size, (id) => ({ id: `${id}` }))
  const words = () => t.validateType(badRows, data, true)
  assert.match(words(), /more like it/)
  return [`${size} rows`, mapValues(measure({ 'with its warning': words }), round)]
})
console.log('Median µs for a list in which every row is bad. Target: linear up to 500, then flat')
console.table(Object.fromEntries(byRows))
