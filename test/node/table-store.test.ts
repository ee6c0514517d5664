/** @jest-environment node */
// Which edits make a table stale. Work is counted in extractions, and never timed.
import { StoreProject } from '../support/store'
import { component } from '../support/typed-project'

const FILES = {
  'src/id.ts': 'export type Id = number',
  'src/row.ts': "import type { Id } from './id'\nexport interface Row { id: Id }",
  'src/tone.ts': 'export const TONES = { calm: 1 }\nexport type Tone = keyof typeof TONES',
  'src/index.ts': "export * from './row'\nexport * from './tone'",
  'src/format.ts': 'export const format = (value: unknown) => String(value)',
  'src/main.ts': "import './Row.vue'",
  'src/size.ts': "export type Size = 's'",
  'src/globals.d.ts': "type GlobalSize = import('./size').Size",
  'src/Row.vue': component(`import type { Row } from './index'
    import { format } from './format'
    import Tone from './Tone.vue'
    const props = defineProps<{ row: Row }>()
    format(props.row)`),
  'src/Tone.vue': component("import type { Tone as T } from './index'\ndefineProps<{ tone: T }>()"),
  'src/Size.vue': component('defineProps<{ size: GlobalSize }>()'),
}
const ALL = ['Row', 'Size', 'Tone']

let project, store
const pathOf = (name) => project.id(`src/${name}.vue`)
const readAll = () => Promise.all(ALL.map((name) => store.read(pathOf(name))))

beforeAll(async () => {
  project = new StoreProject(FILES)
  store = project.openStore()
})
beforeEach(async () => {
  for (const [file, text] of Object.entries(FILES)) project.write(file, text)
  store.scan()
  await readAll()
  project.extracted.length = 0
})
afterAll(() => project.remove())

test.each([
  ['a type behind a barrel and an import', 'src/id.ts', 'export type Id = string', ['Row', 'Tone']],
  [
    'a value that a type is computed from',
    'src/tone.ts',
    FILES['src/tone.ts'].replace('calm', 'loud'),
    ['Row', 'Tone'],
  ],
  ['a type behind a global one', 'src/size.ts', "export type Size = 'm'", ALL],
  [
    'a component that another one imports',
    'src/Tone.vue',
    FILES['src/Tone.vue'].replace('tone:', 'hue:'),
    ['Row', 'Tone'],
  ],
  ['its template', 'src/Tone.vue', FILES['src/Tone.vue'].replace('<p />', '<b />'), []],
  ['its style', 'src/Tone.vue', `${FILES['src/Tone.vue']}<style></style>`, []],
  ['a file that one component imports', 'src/format.ts', 'export const format = String', ['Row']],
  ['a file that none imports', 'src/main.ts', "import './Row.vue'\nalert(1)", []],
  ['a module that becomes a script', 'src/main.ts', 'alert(1)', ALL],
  ['a file that TypeScript does not read', 'src/notes.md', '', []],
  ['the same text', 'src/row.ts', FILES['src/row.ts'], []],
  ['the same text in a global file', 'src/globals.d.ts', FILES['src/globals.d.ts'], []],
  ['a global declaration', 'src/format.ts', 'export {}\ndeclare global { interface A {} }', ALL],
  ['a new import', 'src/format.ts', "import './id'\nexport const format = String", ALL],
  ['a new file', 'src/new.ts', 'export {}', ALL],
])('writing %s', async (_what, file, text, stale) => {
  project.write(file, text)
  store.scan()
  expect(stale.filter((name) => store.isFresh(pathOf(name)))).toEqual([])
  await readAll()
  expect([...new Set(project.extracted)]).toEqual(stale.map((name) => `src/${name}.vue`))
})

test('a missing type is found once a file behind the barrel exports it', async () => {
  project.write('src/row.ts', "import type { Id } from './id'\nexport type { Id }")
  store.scan()
  expect(await store.read(pathOf('Row'))).toContain('unresolved')
  project.write('src/tone.ts', `${FILES['src/tone.ts']}\nexport interface Row { moved: 1 }`)
  store.scan()
  expect(await store.read(pathOf('Row'))).toContain('moved')
})

test('an edit during an extraction leaves the table stale, and a read waits for the new one', async () => {
  project.write('src/id.ts', 'export type Id = string')
  store.scan()
  const release = project.holdExtractions()
  const update = store.extractIfStale(pathOf('Row'))
  project.write('src/id.ts', 'export type Id = boolean')
  store.scan()
  release()
  await update
  expect(store.isFresh(pathOf('Row'))).toBe(false)
  expect(await store.read(pathOf('Row'))).toContain('"name":"boolean"')
})

test('the next run sees what has changed in between', async () => {
  project.write('src/id.ts', 'export type Id = symbol')
  store.scan()
  await readAll()
  await store.stop()
  project.write('src/size.ts', "export type Size = 'xl'")
  project.write('src/globals.d.ts', FILES['src/globals.d.ts'])
  project.extracted.length = 0
  store = project.openStore()
  const [row, size] = await readAll()
  expect([row.includes('symbol'), size.includes('xl')]).toEqual([true, true])
})

test('the next run keeps the cache after an edit to a style', async () => {
  await store.stop()
  project.write('src/Tone.vue', `${FILES['src/Tone.vue']}<style></style>`)
  store = project.openStore()
  await readAll()
  expect(project.extracted).toEqual([])
})

test('an edit to a file whose earlier text the worker never saw makes all tables stale', async () => {
  project.write('src/main.ts', "export {}\ndeclare module './row' { interface Row { added: 1 } }")
  store.scan()
  expect(await store.read(pathOf('Row'))).toContain('added')
  await store.stop()
  store = project.openStore()
  project.write('src/main.ts', 'export {}')
  store.warmUp()
  store.scan()
  expect(await store.read(pathOf('Row'))).not.toContain('added')
})
