// Each way to declare a prop by its type, and what stays as it was.
import { component, TypedProject } from '../../support/typed-project'

const ROWS = "import type { Row } from './api'\n"
const good = [{ id: 1 }]
const bad = [{ id: 1 }, { id: '7' }]
const PROBLEM = '[1].id: value "7" should be of type "Number" (got String) in prop "rows"'

const WAYS = {
  'a type literal': component(`${ROWS}defineProps<{ rows: Row[] }>()`),
  'an interface that extends an imported one': component(
    "import type { Base } from './api'\ninterface Props extends Base { a?: 1 }\ndefineProps<Props>()",
  ),
  withDefaults: component(
    `${ROWS}const props = withDefaults(defineProps<{ rows?: Row[] }>(), { rows: () => [] })`,
  ),
  destructuring: component(`${ROWS}const { rows = [] } = defineProps<{ rows?: Row[] }>()`),
  defineModel: component(`${ROWS}const rows = defineModel<Row[]>('rows', { required: true })`),
  'defineModel beside defineProps': component(
    `${ROWS}defineProps<{ a?: string }>()\nconst [rows] = defineModel<Row[]>('rows')`,
  ),
  'a constraint': component(`${ROWS}defineProps<{ rows: T[] }>()`, 'generic="T extends Row"'),
  PropType: component(
    `${ROWS}import type { PropType } from 'vue'\ndefineProps({ rows: { type: Array as PropType<Row[]> } })`,
  ),
  'a bare PropType': component(
    `${ROWS}import type { PropType } from 'vue'\ndefineProps({ rows: Array as PropType<Row[]> })`,
  ),
  'array<Row>()': component(
    `${ROWS}import { array } from 'vue-types'\ndefineProps({ rows: array<Row>().isRequired })`,
  ),
  'a type from the other script': `<script lang="ts">export interface Own { id: number }</script>
    ${component('defineProps<{ rows: Own[] }>()')}`,
  'a type from another component': component(
    "import type { Own } from './Way10.vue'\ndefineProps<{ rows: Own[] }>()",
  ),
  tsx: `<script setup lang="tsx">${ROWS}defineProps<{ rows: Row[] }>()</script><template><p /></template>`,
  'no template': `<script setup lang="ts">${ROWS}defineProps<{ rows: Row[] }>()</script>`,
}

let project
beforeAll(() => {
  project = new TypedProject()
  project.write(
    'src/api.ts',
    'export interface Row { id: number }\nexport interface Base { rows: Row[] }',
  )
})
afterAll(() => project.remove())

/** Runs `body` with the component of this script as `Card`. */
function withCard(script, body, attributes) {
  project.write('src/Card.vue', component(ROWS + script, attributes))
  return project.evaluate(`const Card = await load('/src/Card.vue')
    const warned = async (props) => (await render(Card, props)).warnings
    ${body}`)
}

describe('a prop gains a check through', () => {
  let results
  beforeAll(() => {
    const files = Object.values(WAYS).map((source, index) => {
      project.write(`src/Way${index}.vue`, source)
      return `/src/Way${index}.vue`
    })
    results = project.evaluate(`
      const results = []
      for (const file of ${JSON.stringify(files)})
        results.push([
          await warningsOf(file, ${JSON.stringify({ rows: good })}),
          await warningsOf(file, ${JSON.stringify({ rows: bad })}),
        ])
      return results`)
  })

  test.each(Object.keys(WAYS).map((way, index) => [way, index]))('%s', (_way, index) => {
    expect(results[index]).toEqual([[], [expect.stringContaining(`[] - ${PROBLEM}`)]])
  })
})

test('the warning opens with the type, as it is written', () => {
  const body = `return warned(${JSON.stringify({ rows: bad })})`
  expect(withCard('defineProps<{ rows: Row[] }>()', body)).toEqual([`Row[] - ${PROBLEM}`])
})

test('object<User>() and a nameless model are checked', () => {
  const script = `import { object } from 'vue-types'
    defineProps({ user: object<Row>() })
    defineModel<Row>()`
  expect(withCard(script, "return warned({ user: { id: 'a' }, modelValue: {} })")).toEqual([
    expect.stringMatching(/^Row - id: value "a".* in prop "user"$/),
    expect.stringMatching(/^Row - .*"id".* in prop "modelValue"$/),
  ])
})

test('a type parameter with no constraint takes anything', () => {
  const script = 'defineProps<{ rows: T[]; one: T; field: keyof T; map: Record<K, T> }>()'
  const body = "return warned({ rows: [1, null], one: null, field: 'a', map: { a: 1 } })"
  expect(withCard(script, body, `generic="T, K extends 'a' | 'b'"`)).toEqual([])
})

test('a prop that has a validator keeps it, and a shared definition is not changed', () => {
  project.write(
    'src/shared.ts',
    `import type { PropType } from 'vue'
    export const validator = () => true
    export const props = {
      own: { type: Array as PropType<number[]>, validator },
      plain: { type: Array as PropType<number[]> },
    }`,
  )
  const body = `const { props, validator } = await vite.ssrLoadModule('/src/shared.ts')
    return [Card.props.own.validator === validator, Object.keys(props.plain), await warned({ own: ['a'], plain: ['a'] })]`
  expect(withCard("import { props } from './shared'\ndefineProps(props)", body)).toEqual([
    true,
    ['type'],
    [expect.stringContaining('in prop "plain"')],
  ])
})

test('the component receives the same props as without the option, and no default is warned of', () => {
  project.write(
    'src/Shown.vue',
    `<script setup lang="ts">
    ${ROWS}withDefaults(
      defineProps<{ on?: boolean; mode?: true | 'auto'; row?: Row; size?: 's' | 'm'; pick?: () => string; class?: string[] }>(),
      { row: () => ({}) as Row, size: 's', pick: () => 'picked' },
    )
    </script>
    <template>{{ JSON.stringify($props) }} {{ pick() }}</template>`,
  )
  const body = `const Shown = await load('/src/Shown.vue')
    return [await render(Shown, {}), await render(Shown, { on: '', size: 'm', row: { id: 1 } })]`
  const checked = project.evaluate(body)
  project.configure('')
  const unchecked = project.evaluate(body)
  project.configure()
  expect(checked).toEqual(unchecked)
  expect(checked[0]).toEqual({ html: expect.stringContaining('picked'), warnings: [], fromVue: [] })
})

test("warnings go through the app's config", () => {
  project.write('src/config.ts', "export { config } from 'vue-types'")
  const body = `const { config } = await vite.ssrLoadModule('/src/config.ts')
    const seen = []
    config.onWarn = (message) => seen.push(message)
    return [await warned(${JSON.stringify({ rows: bad })}), seen]`
  expect(withCard('defineProps<{ rows: Row[] }>()', body)).toEqual([
    [],
    [expect.stringContaining(PROBLEM)],
  ])
})

test('text from a type stays data', () => {
  const texts = ['</script>', '`${globalThis.hit = 1}`', "');\u2028//\\", 'process.env.NODE_ENV']
  const literals = texts.map((text) => JSON.stringify(text))
  project.write(
    'src/odd.ts',
    `export interface Odd { text: ${literals.join(' | ')}; __proto__?: 1; ${literals[1]}?: 1 }`,
  )
  const body = `const results = []
    for (const text of [${literals}, 'other']) results.push((await warned({ odd: { text } })).length)
    return [results, 'hit' in globalThis]`
  expect(withCard("import type { Odd } from './odd'\ndefineProps<{ odd: Odd }>()", body)).toEqual([
    [0, 0, 0, 0, 1],
    false,
  ])
})

test('describeProps shows the types', () => {
  const script = `interface Tree { name: string; children?: Tree[] }
    defineProps<{ rows: Row[]; size?: 's' | 'm'; tree: Tree; at: Date | null; ids: Set<number> }>()`
  expect(withCard(script, 'return describeProps(Card)')).toEqual([
    { name: 'rows', type: '{ id: number }[]', required: true },
    { name: 'size', type: "'s' | 'm'", required: false, values: ['s', 'm'] },
    { name: 'tree', type: '{ name: string; children?: object[] }', required: true },
    { name: 'at', type: 'Date | null', required: true },
    { name: 'ids', type: 'Set<number>', required: true },
  ])
})

test('a type that grows without end is followed as far as there is room for', () => {
  const script = `interface Box<T> { value: T; next?: Box<T[]>; other?: Box<[T]> }
    defineProps<{ box: Box<number> }>()`
  const body = `return [await warned({ box: { value: 1, next: { value: [1] } } }),
    await warned({ box: { value: 1, next: { value: ['a'] } } }), describeProps(Card).length]`
  expect(withCard(script, body)).toEqual([[], [expect.stringContaining('next.value[0]')], 1])
})
