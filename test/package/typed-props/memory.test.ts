// Many components get the same large data. Work is counted in reads of that data, never timed.
import { component, TypedProject } from '../../support/typed-project'

let project
beforeAll(() => {
  project = new TypedProject()
  project.run(`cp "${__dirname}/../fixtures/typed/shared-data.mjs" .`)
  project.write(
    'src/types.ts',
    `export interface Row { id: number; name: string }
    export interface Node { id: number; parent: Node | null; children: Node[] }`,
  )
  project.write(
    'src/Item.vue',
    component(`import type { Node, Row } from './types'
    defineProps<{
      rows?: Row[]; page?: { rows: Row[] }; pages?: { rows: Row[] }[]; numbers?: number[]; node?: Node
      byId?: Record<string, Row>; set?: Set<Row>; map?: Map<number, Row>; rest?: [Row, ...Row[]]
      either?: Row[] | { id: number | string }[]
    }>()`),
  )
})
afterAll(() => project.remove())

/** `shown` renders a component for each set of props. `verdict` is one call, as Vue makes it. */
const evaluate = (body) =>
  project.evaluate(`const { counted, counter, pageOf, rowsOf, treeOf } = await import('./shared-data.mjs')
    const { config } = await import('vue-types')
    const Item = await load('/src/Item.vue')
    let seen = []
    config.onWarn = (text) => seen.push(text)
    async function shown(props) {
      seen = []
      counter.reads = 0
      await render(pageOf(Item, props))
      return { reads: counter.reads, warnings: seen.length, first: seen[0], last: seen.at(-1) }
    }
    const verdict = (name, value) => Item.props[name].validator(value)
    let time = 0
    // Each look at the clock takes 1 ms, so a check has a cost.
    performance.now = () => time++
    const later = async (ms) => { await null; time += ms }
    ${body}`)

// The props of each of `n` components. `idOf` gives the id of each row.
const SHARED = {
  'the list': 'const rows = rowsOf(n, idOf); return rows.map(() => ({ rows }))',
  'the list in a new object':
    'const rows = rowsOf(n, idOf); return rows.map(() => ({ page: { rows } }))',
  'a list of numbers':
    'const numbers = counted(Array.from({ length: n }, (_, at) => idOf(at))); return Array(n).fill({ numbers })',
  'a record': 'return Array(n).fill({ byId: counted({ ...rowsOf(n, idOf) }) })',
  'a set': 'return Array(n).fill({ set: new Set(rowsOf(n, idOf)) })',
  'a map': 'return Array(n).fill({ map: new Map(rowsOf(n, idOf).entries()) })',
  'a tuple': 'return Array(n).fill({ rest: rowsOf(n, idOf) })',
  'a whole tree': 'return Array(n).fill({ node: treeOf(n, 4, idOf)[0] })',
}
const WEBS = {
  'a node of a tree': 'return treeOf(n, 4, idOf).map((node) => ({ node }))',
  'the same, from the leaves': 'return treeOf(n, 4, idOf).reverse().map((node) => ({ node }))',
  'a node of a flat tree': 'return treeOf(n, n, idOf).map((node) => ({ node }))',
  'a link of a chain': 'return treeOf(n, 1, idOf).map((node) => ({ node }))',
}
const IDS = {
  good: '(at) => at',
  'one bad': "(at) => (at === n - 1 ? 'x' : at)",
  'all bad': "() => 'x'",
}

describe('each component gets', () => {
  const all = Object.entries({ ...SHARED, ...WEBS })
  let results
  beforeAll(() => {
    const runs = (props, idOf) =>
      [1000, 4000].map((n) => `await shown(((n, idOf = ${idOf}) => { ${props} })(${n}))`)
    const rows = all.map(([, props]) => Object.values(IDS).map((idOf) => `[${runs(props, idOf)}]`))
    results = evaluate(`return [${rows.map((row) => `[${row}]`)}]`)
  })

  test.each(all.map(([name], index) => [name, index]))('%s', (name, index) => {
    const [good, oneBad, allBad] = results[index]
    for (const [small, large] of results[index]) {
      expect(small.reads).toBeGreaterThanOrEqual(1000)
      expect(large.reads).toBeLessThan(small.reads * 5)
    }
    expect(good[0].reads).toBeLessThan(5 * 1000 * 2)
    expect(good.map(({ warnings }) => warnings)).toEqual([0, 0])
    for (const [{ warnings, first }] of [oneBad, allBad]) {
      expect(first).toContain('value "x" should be of type "Number"')
      if (name in SHARED) expect(warnings).toBe(1000)
    }
    if (name in SHARED && name !== 'a whole tree') {
      expect(oneBad[0].last).toBe(oneBad[0].first)
      expect(allBad[0].first).toContain('at least 501 problems')
      expect(allBad[0].last).toBe(allBad[0].first)
    }
  })
})

test('data that one prop holds many times is read once', () => {
  const { reads } = evaluate(`const rows = rowsOf(1000)
    return shown([{ pages: rows.map(() => ({ rows })) }])`)
  expect(reads).toBe(2000)
})

test('large data that stays is trusted for a while, and a change in place is then found', () => {
  expect(
    evaluate(`const rows = rowsOf(1000)
      const verdicts = [verdict('rows', rows)]
      rows[500].id = 'x'
      for (const ms of [10, 100]) {
        await later(ms)
        verdicts.push(verdict('rows', rows))
      }
      return verdicts`),
  ).toEqual([true, true, false])
})

test('under a test runner, a pass ends with its render', () => {
  expect(
    evaluate(`process.env.VITEST = 'true'
      const rows = rowsOf(1000)
      const verdicts = [verdict('rows', rows)]
      rows[500].id = 'x'
      await later(0)
      return [...verdicts, verdict('rows', rows)]`),
  ).toEqual([true, false])
})

test('a row that is added to a large list is checked at once', () => {
  expect(
    evaluate(`const rows = rowsOf(1000)
      return [verdict('rows', rows), rows.push({}), verdict('rows', rows)]`),
  ).toEqual([true, 1001, false])
})

test('data that fits only a later member of a union is trusted too', () => {
  expect(
    evaluate(`const either = rowsOf(1000, (at) => (at === 999 ? 'x' : at))
      verdict('either', either)
      await later(1)
      counter.reads = 0
      return [verdict('either', either), counter.reads]`),
  ).toEqual([true, 0])
})

test('small data is read at each call, and so is a value that was never seen', () => {
  expect(
    evaluate(`const [rows, [node, child], large] = [rowsOf(100), treeOf(20, 2), rowsOf(1000)]
      const verdicts = () => [verdict('rows', rows), verdict('node', node), verdict('rows', [...large])]
      const before = verdicts()
      rows[50].id = child.id = large[999].id = 'x'
      return [before, verdicts()]`),
  ).toEqual([
    [true, true, true],
    [false, false, false],
  ])
})

test.each([
  ['rows', 'rowsOf(1000)', 'value[at]'],
  ['set', 'new Set(rowsOf(1000))', '[...value][at]'],
  ['map', 'new Map(rowsOf(1000).entries())', 'value.get(at)'],
  ['byId', '{ ...rowsOf(1000) }', 'value[at]'],
])('a cached failure of %s is reported only while the data is still bad', (name, make, row) => {
  expect(
    evaluate(`const value = ${make}
      const set = (at, id) => ((${row}).id = id)
      return [() => set(900, 'x'), () => {}, () => (set(900, 1), set(5, 'y')), () => set(5, 1)].map((change) => {
        change()
        return verdict('${name}', value)
      })`),
  ).toEqual([false, false, false, true])
})

test('a bad item that has been removed is no longer reported', () => {
  expect(
    evaluate(`const rows = rowsOf(1000, (at) => (at === 999 ? 'x' : at))
      const props = { rows, set: new Set(rows), map: new Map(rows.entries()), byId: { ...rows } }
      const verdicts = () => Object.entries(props).map(([name, value]) => verdict(name, value))
      const before = verdicts()
      props.set.delete(rows.pop())
      props.map.delete(999)
      delete props.byId[999]
      return [before, verdicts()]`),
  ).toEqual([Array(4).fill(false), Array(4).fill(true)])
})

test('each node of bad cyclic data is refused again in the next render', () => {
  expect(
    evaluate(`const nodes = treeOf(1000, 4, (at) => (at === 999 ? 'x' : at))
      const verdicts = []
      for (const node of [nodes[0], nodes[500], nodes[1]]) {
        verdicts.push(verdict('node', node))
        await later(0)
      }
      return verdicts`),
  ).toEqual([false, false, false])
})

test('nothing keeps the data alive', () => {
  expect(
    evaluate(`const v8 = await import('node:v8')
      v8.setFlagsFromString('--expose-gc')
      const gc = (await import('node:vm')).runInNewContext('gc')
      const kept = rowsOf(1000, (at) => (at === 999 ? 'x' : at))
      const refs = Object.entries({ rows: rowsOf(1000), page: { rows: kept }, node: treeOf(1000, 4)[0] }).map(
        ([name, value]) => (verdict(name, value), new WeakRef(value)),
      )
      // The engine holds a closure for as long as it compiles that in the background.
      // A weak reference keeps its target until the current task ends, so each try starts a new one.
      await until(() => new Promise(setImmediate).then(() => (gc(), refs.every((ref) => !ref.deref()))))
      return [refs.map((ref) => !!ref.deref()), kept.length]`),
  ).toEqual([[false, false, false], 1000])
})

test('a hand-written validator caches no result', () => {
  expect(
    evaluate(`const { arrayOf, shape } = await import('vue-types')
      const { validator } = arrayOf(shape({ id: Number }).loose)
      const rows = rowsOf(1000)
      const before = validator(rows)
      rows[500].id = 'x'
      return [before, validator(rows)]`),
  ).toEqual([true, false])
})
