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
  'an alias of PropType': component(
    `${ROWS}type List = import('vue').PropType<Row[]>\ndefineProps({ rows: Array as List })`,
  ),
  'array<Row>()': component(
    `${ROWS}import { array } from 'vue-types'\ndefineProps({ rows: array<Row>().isRequired })`,
  ),
  'a type from the other script': `<script lang="ts">export interface Own { id: number }</script>
    ${component('defineProps<{ rows: Own[] }>()')}`,
  'a type from another component': component(
    "import type { Own } from './Way11.vue'\ndefineProps<{ rows: Own[] }>()",
  ),
  tsx: `<script setup lang="tsx">${ROWS}defineProps<{ rows: Row[] }>()</script><template><p /></template>`,
  'no template': `<script setup lang="ts">${ROWS}defineProps<{ rows: Row[] }>()</script>`,
}

function createProject(options) {
  const project = new TypedProject(options)
  project.write(
    'src/api.ts',
    'export interface Row { id: number }\nexport interface Base { rows: Row[] }',
  )
  return project
}

let project
beforeAll(() => (project = createProject()))
afterEach(() => {
  project.configure()
  project.writeTsconfig()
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
    const project = createProject({ jsx: true })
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
    project.remove()
  })

  test.each(Object.keys(WAYS).map((way, index) => [way, index]))('%s', (_way, index) => {
    expect(results[index]).toEqual([[], [expect.stringContaining(`[] - ${PROBLEM}`)]])
  })
})

test('the warning opens with the type, as it is written', () => {
  const body = `return warned(${JSON.stringify({ rows: bad })})`
  expect(withCard('defineProps<{ rows: Row[] }>()', body)).toEqual([
    `Row[] - ${PROBLEM} of src/Card.vue`,
  ])
})

test('object<User>() and a nameless model are checked', () => {
  const script = `import { object } from 'vue-types'
    defineProps({ user: object<Row>() })
    defineModel<Row>()`
  expect(withCard(script, "return warned({ user: { id: 'a' }, modelValue: {} })")).toEqual([
    expect.stringMatching(/^Row - id: value "a".* in prop "user" of src\/Card.vue$/),
    expect.stringMatching(/^Row - .*"id".* in prop "modelValue" of src\/Card.vue$/),
  ])
})

test('a type parameter with no constraint takes anything', () => {
  const script = 'defineProps<{ rows: T[]; one: T; field: keyof T; map: Record<K, T> }>()'
  const body = "return warned({ rows: [1, null], one: null, field: 'a', map: { a: 1 } })"
  expect(withCard(script, body, `generic="T, K extends 'a' | 'b'"`)).toEqual([])
})

test('a constraint that depends on another type parameter is not checked', () => {
  const script = `type Keys<V> = V extends { deep: object } ? 'deep' : Extract<keyof V, string>
    defineProps<{ by: K; inner: { by: K }; id: T['id']; other: U['id'] }>()`
  const generic = 'generic="T extends Row, K extends Keys<T>, U extends Pick<T, keyof T>"'
  const body = `const good = { by: 'name', inner: { by: 'name' }, id: 1, other: 1 }
    return [await warned(good), await warned({ ...good, id: 'a' })]`
  expect(withCard(script, body, generic)).toEqual([[], [expect.stringContaining('prop "id"')]])
})

test.each([
  "const { a = 1 } = defineProps(['a'])",
  "defineProps(['filter', 'length'])",
  "defineProps(['filter', 'length'] as const)",
])('%s renders, and the model beside it is checked', (script) => {
  const body = `return [await warned({ filter: 1, length: 'a', modelValue: [1] }),
    await warned({ modelValue: ['a'] }), Object.keys(Card.props).filter((name) => Card.props[name]?.validator)]`
  expect(withCard(`${script}\ndefineModel<number[]>()`, body)).toEqual([
    [],
    [expect.stringContaining('[0]: value "a"')],
    ['modelValue'],
  ])
})

test('in a union of props, each takes what any member gives it', () => {
  const script = `type Url = \`https://\${string}\`
    defineProps<{ mode: 'link'; target?: Url; n?: 1 } | { mode: 'menu'; entries?: string[]; n?: 2 }
      | { mode: 'both'; target?: { id: number }; entries?: never }>()`
  const body = `const all = [{ target: 'https://a', entries: ['a'], n: 2 }, { target: { id: 1 } }, { target: 'a' }, { entries: [1] }, { n: 3 }]
    const results = []
    for (const props of all) results.push((await warned({ mode: 'link', ...props })).map((text) => /prop "(\\w+)"/.exec(text)[1]))
    return results`
  expect(withCard(script, body)).toEqual([[], [], ['target'], ['entries'], ['n']])
})

test('a PropType is checked inside a list of constructors', () => {
  const script = `import type { PropType } from 'vue'
    type List = PropType<number[]>
    defineProps({ a: { type: [String, Array as List] }, b: [Date, Array as List, Function],
      c: { type: [Array as List, null], required: true }, plain: [String, Array] })`
  const body = `return [await warned({ a: 'a', b: new Date(), c: null }), await warned({ a: [1], b: () => 1, c: [1] }),
    (await warned({ a: ['a'], b: ['a'], c: ['a'], plain: ['a'] })).length, 'validator' in Card.props.plain]`
  expect(withCard(script, body)).toEqual([[], [], 3, false])
})

test('a validator of this library keeps its modifiers, and its result outside Vue', () => {
  project.write('src/library.ts', "export { validateType } from 'vue-types'")
  const script = "import { array } from 'vue-types'\ndefineProps({ rows: array<Row>() })"
  const body = `const { validateType } = await vite.ssrLoadModule('/src/library.ts')
    return [Card.props.rows.isRequired.required, validateType(Card.props.rows, ['a'])]`
  expect(withCard(script, body)).toEqual([true, true])
})

test('unions without a tag, 40 inside one another, are checked', () => {
  const member = (level) => (key) => `{ next: U${level}; ${key}: number }`
  const unions = Array.from(
    { length: 40 },
    (_, level) => `type U${level + 1} = ${['a', 'b', 'c'].map(member(level)).join(' | ')}`,
  )
  const script = `type U0 = { end: number }\n${unions.join('\n')}\ndefineProps<{ chain: U40 }>()`
  const body = `const chain = (depth, end) => depth ? { next: chain(depth - 1, end), c: 1 } : { end }
    return [await warned({ chain: chain(40, 1) }), await warned({ chain: chain(40, 'x') })]`
  expect(withCard(script, body)).toEqual([[], [expect.stringContaining('next.end: value "x"')]])
})

test('a type that is built on an import that does not resolve is unchecked', () => {
  project.write(
    'src/built.ts',
    `import { type Gone, gone } from './gone'
    import type Other from './Way0.vue'
    interface Child extends Gone { own: 1 }
    type Alias = Pick<Gone, 'a'>
    const table = { ...{ a: 1 }, b: gone }
    export interface Built {
      a: Pick<Gone, 'a'>; b: Omit<Gone, 'a'>; c: Partial<Gone>; d: Record<Gone, 1>; e: keyof Gone
      f: Gone extends string ? 1 : 2; g: Child; h: Pick<Child, 'a'>; i: Alias[]; j: \`\${Gone}px\`
      k: Required<typeof table>; l: Pick<import('./gone').T, 'a'>; m: Extract<1 | 2, Gone>
      n: Pick<InstanceType<typeof Other>['$props'], 'rows'>; o: { [key: string]: Alias }; p: Pick<Nowhere, 'a'>
      id: number
    }`,
  )
  const body = `const built = { ...Object.fromEntries([...'abcdefghijklmnp'].map((key) => [key, true])), o: { a: true }, id: 1 }
    return [await warned({ built, top: {} }), await warned({ built: { ...built, id: 'a' } })]`
  const script =
    "import type { Built } from './built'\ndefineProps<{ built: Built; top?: Pick<Nowhere, 'a'> }>()"
  expect(withCard(script, body)).toEqual([[], [expect.stringContaining('Built - id: value "a"')]])
})

test("a browser's timer and a zod schema pass", () => {
  project.link('zod').link('@types/node')
  project.writeTsconfig({ types: ['node'] })
  project.write(
    'src/schema.ts',
    "import { z } from 'zod'\nexport default z.object({ a: z.string() })",
  )
  const script = `import type { z } from 'zod'
    defineProps<{ of: { timer: ReturnType<typeof setTimeout>; tick?: NodeJS.Timer; schema: z.ZodType } }>()`
  const body = `const schema = await load('/src/schema.ts')
    return [await warned({ of: { timer: 1, tick: 1, schema } }), await warned({ of: { timer: setTimeout(() => {}), schema } }),
      await warned({ of: { timer: 'a', schema: 1 } })]`
  const results = withCard(script, body)
  expect(results).toEqual([[], [], [expect.stringMatching(/2 problems.*timer.*schema/s)]])
})

test("an installed type's object passes unread if it has any of the type's methods", () => {
  const methods = [...'abcdefg'].map((name) => `${name}(): void`).join('; ')
  project.write(
    'node_modules/grid/index.d.ts',
    `export interface Column { id: string; ${methods} }`,
  )
  const script = "import type { Column } from 'grid'\ndefineProps<{ column: Column }>()"
  const body = 'return [await warned({ column: { a() {} } }), await warned({ column: {} })]'
  expect(withCard(script, body)).toEqual([[], [expect.stringContaining('"id" is missing')]])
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

test('an infinitely expanding type is checked up to the node limit', () => {
  const script = `interface Box<T> { value: T; next?: Box<T[]>; other?: Box<[T]> }
    defineProps<{ box: Box<number> }>()`
  const body = `return [await warned({ box: { value: 1, next: { value: [1] } } }),
    await warned({ box: { value: 1, next: { value: ['a'] } } }), describeProps(Card).length]`
  expect(withCard(script, body)).toEqual([[], [expect.stringContaining('next.value[0]')], 1])
})
