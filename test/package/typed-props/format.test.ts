// A table in a published library is stored data, and so is one from a release that is yet to come.
import { Project } from '../../support/project'

let project
beforeAll(() => {
  project = new Project().unpack().link('vue')
  project.run(`cp "${__dirname}/../fixtures/format-1/"kit.* .`)
})
afterAll(() => project.remove())

/** Runs the body of an async function, with `warnings(definition, value)`. */
function evaluate(body, extension = 'cjs') {
  const load = extension === 'cjs' ? 'require' : 'await import'
  project.write(
    `main.${extension}`,
    `(async () => {
      const { config } = ${load}('vue-types')
      const { addChecks } = ${load}('vue-types/typed-props')
      const kit = ${load}('./kit.${extension}')
      function warnings({ validator }, value) {
        const seen = []
        config.onWarn = (text) => seen.push(text)
        validator?.(value)
        return seen
      }
      ${body}
    })().then((result) => console.log(JSON.stringify(result)))`,
  )
  return JSON.parse(project.run(`node main.${extension}`))
}

// A field of the fixture's `Order`, a good value, a bad one, and the end of the path to its problem.
const FIELDS = [
  ['id', '1', "'1'", ''],
  ['state', "'open'", "'gone'", ''],
  ['share', '0.5', 'false', ''],
  ['width', "'1px'", "'wide'", ''],
  ['at', 'new Date()', '{}', ''],
  ['total', '{ cents: 1 }', "{ cents: '' }", '.cents'],
  ['label', "'text'", '1', ''],
  ['counted', "'text'", '1', ''],
  ['range', '[1, 2]', '[1]', ''],
  ['path', "['a', 1, 2]", "['a', 1, 'b']", '[2]'],
  ['tags', "new Set(['a'])", 'new Set([1])', '[0]'],
  ['stock', "new Map([['a', 1]])", "new Map([['a', '']])", '["a"]'],
  ['notes', "{ a: '' }", '{ a: 1 }', '.a'],
  ['target', '{}', '{ url: 1 }', '.url'],
  ['parts', '[{ id: 2, extra: null }]', "[{ id: '2' }]", '[0].id'],
]

test.each(['cjs', 'mjs'])('a library of format 1 is checked as it was, in .%s', (extension) => {
  const rows = FIELDS.map(([key, ...values]) =>
    values
      .slice(0, 2)
      .map((value) => `warnings(kit.OrderTag.props.order, { id: 1, ${key}: ${value} })`),
  )
  expect(evaluate(`return [${rows.map((row) => `[${row}]`)}]`, extension)).toEqual(
    FIELDS.map(([key, , , end]) => [[], [expect.stringContaining(`Order - ${key}${end}: `)]]),
  )
  expect(evaluate("return warnings(kit.OrderList.props.size, 'huge')", extension)).toEqual([
    expect.stringContaining('in prop "size" of src/OrderList.vue'),
  ])
})

const tableWith = (nodes, version = 1) =>
  JSON.stringify({
    version,
    file: 'A.vue',
    form: 'setup',
    isStrict: true,
    props: [{ name: 'a', text: 'A', type: 0 }],
    nodes,
  })

const countsFor = (table, values) =>
  evaluate(`const { props } = addChecks({ props: { a: {} } }, ${table})
    return ${JSON.stringify(values)}.map((value) => warnings(props.a, value).length)`)

const NUMBER = { kind: 'native', name: 'number' }

test('a table of a later format is skipped', () => {
  const tables = [tableWith([NUMBER]), tableWith([NUMBER], 2), '{ version: 2 }']
  expect(tables.flatMap((table) => countsFor(table, ['a']))).toEqual([1, 0, 0])
})

test.each([
  { kind: 'later', of: [0], isRecursive: true },
  { kind: 'native', name: 'later' },
])('%j takes anything, and what is beside it is still checked', (unknown) => {
  const nodes = [
    { kind: 'object', keys: ['id', 'own', 'either', 'list'], of: [1, 2, 3, 4, 2, 1] },
    NUMBER,
    unknown,
    { kind: 'union', of: [1, 2] },
    { kind: 'array', of: [2] },
  ]
  const good = { id: 1, own: null, either: 'a', list: [null, {}], other: 'a' }
  expect(countsFor(tableWith(nodes), [good, { ...good, id: 'a' }])).toEqual([0, 1])
  expect(countsFor(tableWith([{ ...unknown, of: [] }]), ['a'])).toEqual([0])
})
