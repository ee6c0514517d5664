// One mistake in a list of 200 components.
import { component, TypedProject } from '../../support/typed-project'

let project
beforeAll(() => {
  project = new TypedProject()
  project.write(
    'src/Row.vue',
    component(
      'defineProps<{ row: { id: number }; tags?: string[]; names?: Record<string, string> }>()',
    ),
  )
  project.write('src/library.ts', "export * from 'vue-types'")
})
afterAll(() => project.remove())

function renders(body, before = '') {
  return project.evaluate(`const { h } = await import('vue')
    const Row = await load('/src/Row.vue')
    const { config, shape } = await vite.ssrLoadModule('/src/library.ts')
    const list = (length, props = { row: { id: 'a' } }, Item = Row) =>
      render(() => Array.from({ length }, () => h(Item, props)))
    const counts = ({ warnings, fromVue }) => [warnings.length, fromVue.length]
    ${before}
    return ${body}`)
}

test("the first three are printed with Vue's, then a count, and the next render starts afresh", () => {
  const [first, second] = renders('[await list(200), await list(200)]')
  const one =
    '{ id: number; } - id: value "a" should be of type "Number" (got String) in prop "row" of src/Row.vue'
  expect(first.warnings).toEqual([
    one,
    one,
    one,
    '{ id: number; } - 197 more warnings in prop "row" of src/Row.vue',
  ])
  expect([first.fromVue.length, second]).toEqual([3, first])
})

test('three warnings need no summary, and each prop has its own limit', () => {
  expect(renders('[counts(await list(3)), counts(await list(4, { row: {}, tags: [1] }))]')).toEqual(
    [
      [3, 3],
      [8, 6],
    ],
  )
})

test('onWarn gets every warning', () => {
  const before = 'const seen = []; config.onWarn = (text) => seen.push(text)'
  expect(renders('[counts(await list(200)), seen.length]', before)).toEqual([[0, 200], 200])
})

test.each(["process.env.NODE_ENV = 'test'", "process.env.VITEST = 'true'"])(
  'a test run gets every warning: %s',
  (before) => {
    expect(renders('counts(await list(200))', before)).toEqual([200, 200])
  },
)

test('a validator that is written by hand has the same limit', () => {
  const Item = '{ props: { row: shape({ id: Number }) }, render: () => null }'
  expect(renders(`counts(await list(200, undefined, ${Item}))`)).toEqual([4, 3])
})

test('a different problem gets its own warning', () => {
  const rows = `Array.from({ length: 200 }, (_, at) => h(Row, { row: { id: at === 137 ? null : 'a' } }))`
  expect(renders(`(await render(() => ${rows})).warnings.slice(3)`)).toEqual([
    expect.stringContaining('id: value "null"'),
    expect.stringContaining('196 more warnings'),
  ])
})

test('a long warning folds its repeats, also for large data that many components share', () => {
  const before = `const tags = Array.from({ length: 3000 }, (_, at) => (at === 2000 ? true : at))`
  const { warnings } = renders('await list(200, { row: { id: 1 }, tags })', before)
  const folded = `string[] - 3,000 problems in prop "tags" of src/Row.vue
  [0]: value "0" should be of type "String" (got Number), and 2,998 more like it
  [2000]: value "true" should be of type "String" (got Boolean)`
  expect(warnings).toEqual([folded, folded, folded, expect.stringContaining('197 more warnings')])
})

test('the keys of a record are positions too', () => {
  const { warnings } = renders('await list(1, { row: { id: 1 }, names: { ...Array(20).fill(1) } })')
  expect(warnings).toEqual([expect.stringMatching(/20 problems.*\n.*and 19 more like it$/)])
})
