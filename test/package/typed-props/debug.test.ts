// Seeing and choosing what is checked: the `debug` option and the `@vue-types-ignore` tag.
import { component, TypedProject } from '../../support/typed-project'

const VUE = "import { defineComponent, type PropType } from 'vue'\n"
const FILES = {
  'types.ts': `/** @vue-types-ignore */
export interface Legacy { id: number }
/** @vue-types-ignore */
export type Tone = 'calm' | 'loud'
/** @vue-types-ignore */
export type Point = { x: number }
export interface Row extends Legacy {
  name: string
  /** @vue-types-ignore */
  skipped: number
  tone?: Tone | 'other'
  points?: Point[]
}`,
  'Card.vue': component(`import type { Legacy, Row, Tone } from './types'
    import type { Gone } from './gone'
    defineProps<{
      row?: Row
      /** @vue-types-ignore */
      ids?: number[]
      legacy?: Legacy
      tone?: Tone
      label?: string
      gone?: Gone
      typo?: Rwo[]
      partly?: { inner: Gone }
    }>()
    /** @vue-types-ignore */
    const model = defineModel<number[]>()`),
  'tag.ts': `${VUE}export const Tag = defineComponent({ props: {
      own: { type: Array as PropType<number[]>, validator: () => true },
      plain: String,
      /** @vue-types-ignore */
      ids: Array as PropType<number[]>,
      size: String as PropType<'s' | 'm'>,
    }, render: () => null })`,
  'Moved.vue': component(`${VUE}withDefaults(defineProps<{ a?: object; b?: object }>(), {
      b: () => defineComponent({ props: { value: Array as PropType<string[]> }, render: () => null }),
      a: () => defineComponent({ props: { value: Array as PropType<number[]> }, render: () => null }),
    })
    const Named = defineComponent({ props: { value: Array as PropType<boolean[]> } })`),
  'Old.vue': component('defineProps<{ ids: number[] }>()'),
  'Plain.vue': "<script setup>defineProps(['a'])</script><template><p /></template>",
}
const LOAD_ALL = `for (const file of ${JSON.stringify(Object.keys(FILES))}) await load('/src/' + file); return 0`

let project
beforeAll(() => {
  project = new TypedProject()
  for (const [file, text] of Object.entries(FILES)) project.write(`src/${file}`, text)
})
afterEach(() => project.configure())
afterAll(() => project.remove())

test('debug explains each prop and each skipped component, also from the cache', () => {
  project.configure("{ typedProps: { debug: true, exclude: 'src/Old.vue' } }")
  project.evaluate(LOAD_ALL)
  const first = project.printed
  expect(first.replace(/\. (Assign|It needs).*/g, '').replaceAll('[VueTypes debug]: ', ''))
    .toBe(`src/Card.vue
  row: checked
  ids: not checked, because it is ignored by @vue-types-ignore
  legacy: not checked, because it is ignored by @vue-types-ignore
  tone: not checked, because it is ignored by @vue-types-ignore
  label: not checked, because its type says no more than Vue checks
  gone: not checked, because its type does not resolve (Gone)
  typo: not checked, because its type does not resolve (Rwo)
  partly: checked, except for a field whose type does not resolve (Gone)
  modelValue: not checked, because it is ignored by @vue-types-ignore
src/tag.ts (Tag)
  own: not checked, because it has its own validator
  plain: not checked, because its type says no more than Vue checks
  ids: not checked, because it is ignored by @vue-types-ignore
  size: checked
src/Moved.vue
  a: not checked, because its type says no more than Vue checks
  b: not checked, because its type says no more than Vue checks
src/Moved.vue is not checked: its call is ambiguous in the compiled code
src/Moved.vue is not checked: its call is ambiguous in the compiled code
src/Moved.vue (Named)
  value: checked
src/Old.vue is not checked: the file is excluded
src/Plain.vue is not checked: no typed component was found
`)
  project.evaluate(LOAD_ALL)
  expect(project.printed).toBe(first)
  project.configure()
  project.evaluate(LOAD_ALL)
  expect(project.printed).toBe('')
})

test('@vue-types-ignore leaves one thing unchecked, and nothing else', () => {
  const row = { id: 'a', name: 'a', tone: 1, points: [{ x: 'a' }] }
  const props = { row, ids: ['a'], legacy: {}, tone: 'a', modelValue: ['a'] }
  const [quiet, beside, tag] = project.evaluate(`return [
    await warningsOf('/src/Card.vue', ${JSON.stringify(props)}),
    await warningsOf('/src/Card.vue', { row: { points: 1 } }),
    (await render((await vite.ssrLoadModule('/src/tag.ts')).Tag, { ids: ['a'], size: 'a' })).warnings]`)
  expect(quiet).toEqual([])
  expect(beside).toEqual([expect.stringMatching(/2 problems.*"name" is missing.*points: /s)])
  expect(tag).toEqual([expect.stringContaining('in prop "size"')])
})

test("calls that Vue's compiler reorders never get each other's table", () => {
  const body = `const { a, b } = (await load('/src/Moved.vue')).props
    return [(await render(a.default(), { value: [1] })).warnings, (await render(b.default(), { value: ['a'] })).warnings]`
  expect(project.evaluate(body)).toEqual([[], []])
})

test('only a JSDoc tag switches a check off, also on an enum', () => {
  const fields = [
    '// /** @vue-types-ignore */\r\n commentedOut: number',
    '/* @vue-types-ignore */\r\n block: number',
    '/** See `@vue-types-ignore`. */\r\n quoted: number // no @vue-types-ignore here',
    'afterLine: number /** @vue-types-ignore */',
    'afterDoc: number; /** @vue-types-ignore */ inline: number',
    '/**\r\n * The total.\r\n * @vue-types-ignore It is text.\r\n */\r\n tagged: number',
    'level: Level; levels: Level.Low[]',
  ]
  project.write(
    'src/tags.ts',
    `/** @vue-types-ignore */\r\nenum Level { Low }\r\nexport interface Tags {\r\n${fields.join('\r\n')}\r\n}`,
  )
  project.write(
    'src/Tags.vue',
    component("import type { Tags } from './tags'\ndefineProps<{ tags: Partial<Tags> }>()"),
  )
  const checked = ['commentedOut', 'block', 'quoted', 'afterLine', 'afterDoc']
  const names = [...checked, 'inline', 'tagged', 'level', 'levels']
  const tags = Object.fromEntries(names.map((name) => [name, 'text']))
  const [warning] = project.evaluate(
    `return warningsOf('/src/Tags.vue', ${JSON.stringify({ tags })})`,
  )
  expect(warning.match(/\w+(?=: value)/g)).toEqual(checked)
})

test('an error in the type of one prop leaves only that prop unchecked', () => {
  // This chain overflows the checker's stack.
  const chain = Array.from({ length: 20_000 }, (_, at) => `type T${at} = T${at + 1} | 1`)
  project.write('src/deep.ts', `export ${chain.join('\n')}\ntype T20000 = 2`)
  project.write(
    'src/deep-card.ts',
    `${VUE}import type { T0 } from './deep'
    export default defineComponent({ render: () => null, props: {
      direct: Array as PropType<T0[]>, field: Object as PropType<{ of: T0 }>, ids: Array as PropType<number[]>,
    } })`,
  )
  project.configure('{ typedProps: { debug: true } }')
  const props = "{ direct: [1], field: { of: 1 }, ids: ['a'] }"
  expect(project.evaluate(`return warningsOf('/src/deep-card.ts', ${props})`)).toEqual([
    expect.stringContaining('in prop "ids"'),
  ])
  expect(project.printed).toMatch(
    /direct: not checked, because reading its type threw an error \(RangeError.*\n {2}field: not checked.*\n {2}ids: checked/,
  )
})
