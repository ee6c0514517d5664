// Which config and which files the types of a component are read from.
import { component, COMPILER_OPTIONS, TypedProject } from '../../support/typed-project'

const card = (from) =>
  component(`import type { Row } from '${from}'\ndefineProps<{ rows: Row[] }>()`)
const ROW = 'export interface Row { id: number }'
const CHECKED = [[], [expect.stringContaining('[0].id: value "7"')]]

let project
beforeEach(() => (project = new TypedProject()))
afterEach(() => project.remove())

const verdictsOf = (file) =>
  project.evaluate(`return [await warningsOf('${file}', { rows: [{ id: 7 }] }),
    await warningsOf('${file}', { rows: [{ id: '7' }] })]`)

const writeConfig = (file, options, rest) =>
  project.write(
    file,
    JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, ...rest }),
  )

test('the only configs are below the root', () => {
  project.run('rm tsconfig.json')
  for (const folder of ['assets', 'admin/js']) {
    writeConfig(`${folder}/tsconfig.json`, { paths: { api: ['./types.ts'] } })
    project.write(`${folder}/types.ts`, ROW)
    project.write(`${folder}/Card.vue`, card('api'))
  }
  expect([verdictsOf('/assets/Card.vue'), verdictsOf('/admin/js/Card.vue')]).toEqual([
    CHECKED,
    CHECKED,
  ])
})

describe('a referenced project is read from its source', () => {
  beforeEach(() => {
    writeConfig('tsconfig.json', {}, { include: ['src'], references: [{ path: 'packages/api' }] })
    const options = {
      composite: true,
      noEmit: false,
      rootDir: 'src',
      outDir: 'dist',
      paths: { '#id': ['./src/id.ts'] },
    }
    writeConfig('packages/api/tsconfig.json', options, { include: ['src'] })
    project.write(
      'packages/api/package.json',
      '{ "name": "api", "exports": { "types": "./dist/index.d.ts" } }',
    )
    project.write(
      'packages/api/src/index.ts',
      "import type { Id } from '#id'\nexport interface Row { id: Id }",
    )
    project.write('packages/api/src/id.ts', 'export type Id = number')
    project.run('ln -s ../packages/api node_modules/api')
  })

  test.each(['api', '../packages/api/dist'])('if its build is old, as %s', (from) => {
    project.write('packages/api/dist/index.d.ts', 'export interface Row { id: string }')
    project.write('src/Card.vue', card(from))
    expect(verdictsOf('/src/Card.vue')).toEqual(CHECKED)
  })

  test('if it has no build', () => {
    project.write('src/Card.vue', card('api'))
    expect(verdictsOf('/src/Card.vue')).toEqual(CHECKED)
  })
})

test('a component outside every include has the config of its importer', () => {
  const names = ['node', 'site', 'app']
  project.write(
    'tsconfig.json',
    JSON.stringify({
      files: [],
      references: names.map((name) => ({ path: `tsconfig.${name}.json` })),
    }),
  )
  writeConfig('tsconfig.node.json', { allowJs: true }, { include: ['vite.config.*'] })
  writeConfig('tsconfig.site.json', {}, { include: ['site'] })
  writeConfig('tsconfig.app.json', { paths: { '@/*': ['./src/*'] } }, { include: ['src'] })
  project.write('site/Page.vue', component(''))
  project.write('src/api.ts', ROW)
  project.write('src/App.vue', component("import Card from '../shared/Card.vue'"))
  project.write('shared/Card.vue', card('@/api'))
  expect(verdictsOf('/shared/Card.vue')).toEqual(CHECKED)
})

test.each(['./Row.vue', '#row', './api.js'])('with nodenext, a type comes from %s', (from) => {
  project.write('package.json', '{ "type": "module", "imports": { "#row": "./src/Row.vue" } }')
  project.writeTsconfig({ module: 'nodenext', moduleResolution: 'nodenext' })
  project.write('src/Row.vue', `<script lang="ts">${ROW}</script>`)
  project.write('src/api.ts', "export type { Row } from './Row.vue'")
  project.write('src/Card.vue', card(from))
  expect(verdictsOf('/src/Card.vue')).toEqual(CHECKED)
})

test('each of many packages keeps its own types, also when its program is made again', () => {
  const packages = Array.from({ length: 7 }, (_, index) => `packages/p${index}`)
  packages.forEach((folder, index) => {
    writeConfig(`${folder}/tsconfig.json`, {})
    project.write(`${folder}/global.d.ts`, `type Id = ${index}`)
    for (const name of 'AB')
      project.write(`${folder}/${name}.vue`, component('defineProps<{ of: { id: Id } }>()'))
  })
  const body = `const counts = []
    for (const name of 'AB')
      for (const folder of ${JSON.stringify(packages)})
        counts.push((await warningsOf('/' + folder + '/' + name + '.vue', { of: { id: 0 } })).length)
    return counts.join('')`
  expect(project.evaluate(body)).toBe('01111110111111')
})

test('exclude takes wildcards and braces, and all else as it is written', () => {
  const left = [
    'a/[id]',
    '(shop)/B',
    '.hidden/C.story',
    'x/y/D.old',
    'e1',
    'f/two',
    'g+/H',
    'deep/er/I',
    'one',
  ]
  const kept = ['a/i', 'shop/B', 'e12', 'f/three', 'gg/H', 'deeper/I']
  for (const name of [...left, ...kept])
    project.write(`src/${name}.vue`, component('defineProps<{ ids: 1[] }>()'))
  const exclude = [
    'src/a/[id].vue',
    './src/(shop)/',
    '**/*.story.vue',
    'src/**.old.vue',
    'src/e?.vue',
    'src/f/{one,two}.vue',
    'src/g+',
    project.path('src/deep'),
    'src/{one}.vue',
    '!src',
  ]
  project.configure(JSON.stringify({ typedProps: { exclude } }))
  const body = `const checked = []
    for (const name of ${JSON.stringify([...left, ...kept])})
      if ((await load('/src/' + name + '.vue')).props.ids.validator) checked.push(name)
    return checked`
  expect(project.evaluate(body)).toEqual(kept)
})
