// Components that are made by a call of `defineComponent`.
import { vitest } from '../../support/tools'
import { component, TypedProject } from '../../support/typed-project'

const HEAD = `import { defineComponent, h, type PropType } from 'vue'
import * as t from 'vue-types'
import { render, rows, rowsOf, shared, type Row } from './shared'
`
const OPTIONS = '{ props: { rows: Array as PropType<Row[]> }, render }'
const exported = (argument) => `${HEAD}export default defineComponent(${argument})`
const script = (text, lang = 'ts') =>
  `<script lang="${lang}">${text}</script><template><p /></template>`

// The file that is loaded, and its text.
const WAYS = {
  'a .ts file': ['ts', exported(OPTIONS)],
  'a file with a byte order mark': ['ts', `\uFEFF${exported(OPTIONS)} // 🙂`],
  'a .tsx file': [
    'tsx',
    `${HEAD}const Tag = defineComponent({ props: shared, setup: () => () => <p /> })\nexport default Tag`,
  ],
  'a plain script': ['vue', script(`${exported(OPTIONS)} // end`)],
  'a plain tsx script': ['vue', script(exported('{ props: shared, render: () => <p /> }'), 'tsx')],
  'a script beside a setup': [
    'vue',
    `<script setup lang="ts">const a = 1</script>${script(exported(OPTIONS))}`,
  ],
  'a script src': [
    'vue',
    '<script lang="ts" src="./source.ts"></script><template><p /></template>',
  ],
  'a call inside a function': [
    'ts',
    `${HEAD}const make = <T extends Row>() => defineComponent({ props: { rows: Array as PropType<T[]> }, render })\nexport default make()`,
  ],
  'another name': [
    'ts',
    `import { defineComponent as make } from 'vue'\n${HEAD}export default make(${OPTIONS})`,
  ],
  'a constant': ['ts', `${HEAD}const make = defineComponent\nexport default make(${OPTIONS})`],
  'a namespace': [
    'ts',
    `import * as Vue from 'vue'\n${HEAD}export default Vue.defineComponent(${OPTIONS})`,
  ],
  'a name from another file': [
    'ts',
    `import { component } from './barrel'\n${HEAD}export default component(${OPTIONS})`,
  ],
  'a spread': ['ts', exported('{ props: { a: String, ...shared }, render }')],
  'a shared definition': ['ts', exported('{ props: { rows }, render }')],
  'a helper': ['ts', exported('{ props: { rows: rowsOf<Row>() }, render }')],
  'props in a constant of that name': [
    'ts',
    `${HEAD}const props = { rows }\nexport default defineComponent({ props, render })`,
  ],
  'options in a constant': [
    'ts',
    `${HEAD}const options = ${OPTIONS}\nexport default defineComponent(options)`,
  ],
  'a mixin': ['ts', exported('{ mixins: [{ props: shared }], props: { a: String }, render }')],
  'one of two mixins': [
    'ts',
    exported('{ mixins: [{ props: { a: String } }, { props: { rows } }], render }'),
  ],
  'a mixin that cannot be checked itself': [
    'ts',
    exported('{ mixins: [defineComponent(Object.freeze({ props: shared }))], render }'),
  ],
  'a mixin of a mixin': ['ts', exported('{ mixins: [{ mixins: [{ props: shared }] }], render }')],
  'a mixin that is checked itself': [
    'ts',
    exported('{ mixins: [defineComponent({ props: shared })], render }'),
  ],
  extends: ['ts', exported('{ extends: { props: shared }, render }')],
  'a prop that replaces an inherited one': [
    'ts',
    exported(
      '{ extends: defineComponent({ props: { rows: Array as PropType<string[]> } }), props: shared, render }',
    ),
  ],
  'a function and names': [
    'ts',
    exported("(props: { rows: Row[] }) => render, Object.freeze({ props: ['rows' as const] })"),
  ],
  'a function and definitions': ['ts', exported('(props) => render, { props: shared }')],
  'a generic function': [
    'ts',
    exported("<T extends Row>(props: { rows: T[] }) => render, { props: ['rows'] }"),
  ],
  'array<Row>()': ['ts', exported('{ props: { rows: t.array<Row>().def([]) }, render }')],
}

let project
beforeAll(() => {
  project = new TypedProject({ jsx: true })
  project.writeTsconfig({ jsx: 'preserve', jsxImportSource: 'vue' })
  project.write(
    'src/shared.ts',
    `import { h, type PropType } from 'vue'
    export interface Row { id: number }
    export const rows = Object.freeze({ type: Array as PropType<Row[]> })
    export const shared = Object.freeze({ rows })
    export const rowsOf = <T>() => ({ type: Array as PropType<T[]>, default: () => [] })
    export const render = () => h('p')`,
  )
  project.write('src/source.ts', exported(OPTIONS))
  project.write('src/barrel.ts', "export * from './renamed'")
  project.write('src/renamed.ts', "export { defineComponent as component } from 'vue'")
})
afterEach(() => project.configure())
afterAll(() => project.remove())

describe('a prop gains a check, which warns once, through', () => {
  const files = Object.values(WAYS).map(([extension], index) => `src/Way${index}.${extension}`)
  let results
  beforeAll(() => {
    Object.values(WAYS).forEach(([, text], index) => project.write(files[index], text))
    results = project.evaluate(`const results = []
      for (const file of ${JSON.stringify(files)})
        results.push([await warningsOf('/' + file, { rows: [{ id: 1 }] }), await warningsOf('/' + file, { rows: [{ id: '7' }] })])
      return results`)
  })

  test.each(Object.keys(WAYS).map((way, index) => [way, index]))('%s', (way, index) => {
    const file = way === 'a script src' ? 'src/source.ts' : files[index]
    const warning = `[] - [0].id: value "7" should be of type "Number" (got String) in prop "rows" of ${file}`
    expect(results[index]).toEqual([[], [expect.stringContaining(warning)]])
  })
})

/** Runs `body` with the exports of this text as `module`, and its default one as `Tag`. */
function withModule(text, body) {
  project.write('src/Tag.ts', text)
  return project.evaluate(`const module = await vite.ssrLoadModule('/src/Tag.ts')
    const Tag = module.default
    const warned = async (props, component = Tag) =>
      (await render(component, props)).warnings.map((text) => /prop "(\\w+)"/.exec(text)[1])
    ${body}`)
}

test("the type arguments of this library's validators are checked, also with modifiers", () => {
  const props = `{ tone: t.string<'calm' | 'loud'>().def('calm'), level: t.number<1 | 2>().isRequired,
    row: t.object<Row>(), own: t.string<'a'>().validate(() => true) }`
  const body = `return [await warned({ level: 1, own: 'b' }), await warned({ tone: 'x', level: 3, row: {} }), describeProps(Tag).slice(0, 3)]`
  expect(withModule(exported(`{ props: ${props}, render }`), body)).toEqual([
    [],
    ['tone', 'level', 'row'],
    [
      {
        name: 'tone',
        type: "'calm' | 'loud'",
        required: false,
        default: 'calm',
        values: ['calm', 'loud'],
      },
      { name: 'level', type: '1 | 2', required: true, values: [1, 2] },
      { name: 'row', type: '{ id: number }', required: false },
    ],
  ])
})

test('a type that is no stricter than its constructors gets no validator', () => {
  const props = `{ a: String, b: [String, Number] as PropType<string | number>, c: Function as PropType<() => void>,
    d: t.string(), e: t.array(), f: t.object(), g: t.bool(), h: Array as PropType<any[]>, i: { default: 'a' },
    j: Object as PropType<Record<string, any>>, k: t.instanceOf(Date), l: t.any(), m: t.func(),
    more: [String, Number] as PropType<string> }`
  const body = 'return Object.keys(Tag.props).filter((name) => Tag.props[name].validator)'
  expect(withModule(exported(`{ props: ${props}, render }`), body)).toEqual(['more'])
})

test('an inherited prop gets no check from its default, or from a definition that is replaced', () => {
  const mixins = `[{ props: { a: { default: 'a' }, b: String as PropType<'x' | 'y'> } }, { props: { b: String as PropType<'y' | 'z'> } }]`
  expect(
    withModule(exported(`{ mixins: ${mixins}, render }`), "return warned({ a: 1, b: 'z' })"),
  ).toEqual([])
})

test('a later definition replaces an earlier one, also with no type', () => {
  const text = `${HEAD}const props = { rows: Array }
    export const all = [defineComponent({ props: { ...shared, rows: Array } }), defineComponent({ props: { rows, ...props } }),
      defineComponent({ props: { rows, ...(props as any) } }), defineComponent({ props }), defineComponent({ props: { ...props, rows } })]`
  expect(withModule(text, 'return module.all.map(({ props }) => !!props.rows.validator)')).toEqual([
    false,
    false,
    false,
    false,
    true,
  ])
})

test('a definition whose type does not resolve gets no validator', () => {
  const text = `${HEAD}const a = Object as PropType<Pick<Nowhere, 'id'>>
    const more = { b: { type: a }, c: a }
    export default defineComponent({ props: { a, ...more, d: { type: a }, rows }, render })`
  const body = 'return Object.keys(Tag.props).filter((name) => Tag.props[name].validator)'
  expect(withModule(text, body)).toEqual(['rows'])
})

test('any other function is left alone', () => {
  const text = `import * as Vue from 'vue'
    import { render, shared } from './shared'
    const defineComponent = <O>(options: O) => options
    const wrapper = ((options: object) => options) as typeof Vue.defineComponent
    export const all = [defineComponent({ props: shared, render }), wrapper({ props: shared, render })]
    export { shared }`
  expect(withModule(text, 'return module.all.map(({ props }) => props === module.shared)')).toEqual(
    [true, true],
  )
})

test('nothing that is shared is written to, and a component keeps its identity, defaults and casts', () => {
  const text = `${HEAD}
    export const props = { list: { type: Array as PropType<number[]>, default: () => [1] }, on: [Boolean, String] as PropType<boolean | 'auto'> }
    export const mixin = { props }
    export const options = { props, render() { return JSON.stringify(this.$props) } }
    export const frozen = Object.freeze({ props, render })
    export default defineComponent(options)
    export const Frozen = defineComponent(frozen)
    export const Mixed = defineComponent({ mixins: [mixin], render })
    export const Words = defineComponent({ props: props as unknown as { list: { type: PropType<string[]> } }, render })`
  const body = `const { props, mixin, options, frozen, Frozen, Mixed, Words } = module
    return [Tag === options, Frozen === frozen, mixin.props === props, Object.keys(props.list), 'props' in Mixed,
      (await render(Tag, { on: '' })).html, await warned({ list: ['a'] }), await warned({ list: ['a'] }, Words), await warned({ list: [1] }, Words)]`
  expect(withModule(text, body)).toEqual([
    true,
    true,
    true,
    ['type', 'default'],
    false,
    '{&quot;list&quot;:[1],&quot;on&quot;:true}',
    ['list'],
    [],
    ['list'],
  ])
})

test("a component that takes another's props under a wider type does not take its checks", () => {
  const text = `${HEAD}const Base = defineComponent({ props: shared, render })
    export default defineComponent({ props: Base.props as { rows: { type: PropType<any[]> } }, render })`
  expect(withModule(text, "return warned({ rows: ['a'] })")).toEqual([])
})

test('every name that an array or an object has can be a prop in a list of names', () => {
  const names = [Array.prototype, Object.prototype]
    .flatMap(Object.getOwnPropertyNames)
    .filter((name, index, all) => name !== '__proto__' && all.indexOf(name) === index)
    .concat('toJSON')
  const fields = names.map((name) => `${name}?: number[]`).join('; ')
  const text = exported(`(props: { ${fields} }) => () => h('p', Object.keys(props).join()),
    { props: ${JSON.stringify(names)} }`)
  const props = JSON.stringify(Object.fromEntries(names.map((name) => [name, [1]])))
  const body = `return [await render(Tag, ${props}), await warned({ ...${props}, length: ['a'] })]`
  const checked = withModule(text, body)
  project.configure('')
  const [plain] = withModule(text, body)
  expect(checked).toEqual([plain, ['length']])
  expect(plain.html).toContain('length,')
})

test('a component that reuses the props of another does not inherit the required that we add', () => {
  const text = `${HEAD}const Base: any = defineComponent((_: { rows: Row[] }) => render, { props: ['rows'] })
    export const all = [Base, defineComponent({ props: Base.props, render }),
      defineComponent({ props: { ...Base.props, more: String }, render }),
      defineComponent({ props: { rows: { ...Base.props.rows } }, render }),
      defineComponent((_: { rows?: Row[] }) => render, { props: Base.props }),
      defineComponent({ extends: Base, render })]`
  const body = `const counts = []
    for (const one of module.all) counts.push((await render(one, {})).fromVue.length)
    return counts`
  expect(withModule(text, body)).toEqual([1, 0, 0, 0, 0, 0])
})

test('console.log shows the props as it does without the option', () => {
  const text = `${HEAD}export const all = [defineComponent(${OPTIONS}),
    defineComponent((_: { rows: Row[] }) => render, { props: ['rows'] })]`
  const body = `const { inspect } = await import('node:util')
    return module.all.map(({ props }) => inspect(props))`
  expect(withModule(text, body)).toEqual(['{ rows: [Function: Array] }', "[ 'rows' ]"])
})

test('with the plugin twice in the config, a bad value warns once', () => {
  const plugin = 'vueTypes({ typedProps: true })'
  project.configure('', `plugins: [vue(), ${plugin}, ${plugin}]`)
  expect(withModule(exported(OPTIONS), "return warned({ rows: ['a'] })")).toEqual(['rows'])
})

test('a stack trace points at the source', () => {
  const line =
    "export default defineComponent({ props: shared, render }); export const fail = () => { throw new Error('') }"
  const body =
    'try { module.fail() } catch (error) { vite.ssrFixStacktrace(error); return /Tag\\.ts:[\\d:]+/.exec(error.stack)[0] }'
  expect(withModule(HEAD + line, body)).toBe(`Tag.ts:4:${line.indexOf('new Error') + 1}`)
})

test('exclude leaves a file out, and a build is the same, byte for byte', () => {
  project.write('src/Tag.ts', exported(OPTIONS))
  const sums = () =>
    project.run('vite build --ssr src/Tag.ts --sourcemap --outDir out >/dev/null && sha1sum out/*')
  const withOption = sums()
  project.configure("{ typedProps: { exclude: 'src/Tag.ts' } }")
  expect(project.evaluate("return warningsOf('/src/Tag.ts', { rows: [1] })")).toEqual([])
  project.configure('')
  expect(sums()).toBe(withOption)
})

test('a script setup is found after a compiler has made a variable of its export', () => {
  project.write('src/Setup.vue', component('defineProps<{ rows: string[] }>()'))
  const rewrite = `(code, id) => id.endsWith('.vue') ? code.replace('export default', 'var Setup_default =') + '\\nexport { Setup_default as default }' : null`
  project.configure(
    '',
    `plugins: [vue(), { name: 'compiler', transform: ${rewrite} }, vueTypes({ typedProps: true })]`,
  )
  expect(project.evaluate("return warningsOf('/src/Setup.vue', { rows: [1] })")).toHaveLength(1)
})

test('Vitest checks them, and its coverage is the same', () => {
  project.write(
    'src/Tag.tsx',
    `${HEAD}export default defineComponent({ props: shared, setup: (props) => () => props.rows ? <p /> : <b /> })`,
  )
  project.write(
    'src/tag.test.ts',
    `import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import Tag from './Tag.tsx'
    test('renders', () => renderToString(createSSRApp(Tag, { rows: [{ id: '7' }] })))`,
  )
  const run = () => {
    const flags =
      '--coverage --coverage.provider istanbul --coverage.reporter json --coverage.include src/Tag.tsx'
    const output = project.run(`${vitest()} run src --globals ${flags} 2>&1`, {
      NO_COLOR: '1',
    })
    const [{ statementMap, s, f, b }] = Object.values(
      JSON.parse(project.run('cat coverage/coverage-final.json')),
    )
    return [output.includes('in prop "rows" of src/Tag.tsx'), { statementMap, s, f, b }]
  }
  const [warns, coverage] = run()
  project.configure('')
  expect([warns, run()]).toEqual([true, [false, coverage]])
})
