// One mistake in a list of 200 components.
import { component, TypedProject } from '../../support/typed-project'

let project
beforeAll(() => {
  project = new TypedProject()
  project.write(
    'src/Row.vue',
    component(
      'defineProps<{ row: { id: number }; tags?: string[]; names?: Record<string, string>; pairs?: [string, string][] }>()',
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

test("every component gets its warning and Vue's, and a caller gets the true result", () => {
  const results = `Array.from({ length: 6 }, () => Row.props.row.validator({ id: 'a' }))`
  expect(renders(`[counts(await list(200)), ${results}]`)).toEqual([
    [200, 200],
    Array(6).fill(false),
  ])
})

test('a long warning folds its repeats, also for large data that many components share', () => {
  const before = `const tags = Array.from({ length: 3000 }, (_, at) => (at < 200 ? at : at === 2000 || 'a'))`
  const { warnings } = renders('await list(5, { row: { id: 1 }, tags })', before)
  const folded = `string[] - 201 problems in prop "tags" of src/Row.vue
  [0]: value "0" should be of type "String" (got Number), and 199 more like it
  [2000]: value "true" should be of type "String" (got Boolean)`
  expect(warnings).toEqual(Array(5).fill(folded))
})

test('a warning says that it has stopped, also where its result comes from the cache', () => {
  const { warnings } = renders(
    'await list(3, { row: { id: 1 }, tags: long })',
    'const long = Array(3000).fill(1)',
  )
  expect(warnings).toEqual(Array(3).fill(expect.stringMatching(/at least 501 .*stopped there$/s)))
})

test('the places of a tuple differ', () => {
  const { warnings } = renders('await list(1, { row: { id: 1 }, pairs: Array(20).fill([1, 1]) })')
  expect(warnings[0].match(/19 more like it/g)).toHaveLength(2)
})

test('the keys of a record are positions too', () => {
  const { warnings } = renders('await list(1, { row: { id: 1 }, names: { ...Array(20).fill(1) } })')
  expect(warnings).toEqual([expect.stringMatching(/20 problems.*\n.*and 19 more like it$/)])
})
