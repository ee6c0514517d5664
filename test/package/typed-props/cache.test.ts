// A second start takes its tables from disk, unless anything that a type can depend on has changed.
import { component, COMPILER_OPTIONS, TypedProject } from '../../support/typed-project'

let project

beforeAll(() => {
  project = new TypedProject({ typescript: null })
  // This TypeScript is the real one, and leaves a trace when it loads.
  project.write(
    'node_modules/typescript/package.json',
    '{ "name": "typescript", "version": "6.0.0" }',
  )
  project.write(
    'node_modules/typescript/index.js',
    `if (!require('node:worker_threads').isMainThread) require('node:fs').writeFileSync('loaded', '')
    module.exports = require(${JSON.stringify(require.resolve('typescript'))})`,
  )
})
afterAll(() => project.remove())

/** These types need no library of the DOM, which each start would have to parse. */
const OPTIONS = { ...COMPILER_OPTIONS, lib: ['es5'] }

const row = (type) => `export interface Row { id: ${type} }`

function arrange(from, files) {
  project.run(
    'rm -rf src types .nuxt base.json node_modules/.vite node_modules/sdk* node_modules/@types',
  )
  project.writeTsconfig(OPTIONS)
  const head = from ? `import type { Row } from '${from}'\n` : ''
  project.write('src/Card.vue', component(`${head}defineProps<{ row: { of: Row } }>()`))
  for (const [file, text] of Object.entries(files)) project.write(file, text)
}

/** Whether a start loads TypeScript's thread, and whether it refuses the id. */
function start(id = 'a') {
  project.run('rm -f loaded')
  const [loads, warnings] = project.evaluate(`
    const warnings = await warningsOf('/src/Card.vue', { row: { of: { id: ${JSON.stringify(id)} } } })
    return [fs.existsSync('loaded'), warnings]`)
  expect(project.printed).toBe('')
  return { loads, warns: warnings.length > 0 }
}

const SDK = '{ "name": "sdk", "types": "index.d.ts" }'
const withPaths = (file) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, paths: { api: [file] } } })

// Where `Row` comes from, the files in which its id is a number, and what lets it be a string.
test.each([
  [
    'its file',
    './api',
    { 'src/api.ts': row('number') },
    () => project.write('src/api.ts', row('string')),
  ],
  [
    'its file, with the same size and time',
    './api',
    { 'src/api.ts': row('number') },
    () =>
      project.run(
        'cp -p src/api.ts old && sed s/number/string/ old > src/api.ts && touch -r old src/api.ts',
      ),
  ],
  ['a deleted file', './api', { 'src/api.ts': row('number') }, () => project.run('rm src/api.ts')],
  [
    'a new file that the import resolves to',
    '../types/api',
    { 'types/api/index.ts': row('number') },
    () => project.write('types/api.ts', row('string')),
  ],
  [
    'a new ambient declaration, in a new folder',
    '',
    { 'src/a.d.ts': 'interface Ids { a: number }\ninterface Row { id: Ids[keyof Ids] }' },
    () => project.write('src/deep/er/b.d.ts', 'interface Ids { b: string }'),
  ],
  [
    'a new package of global types',
    '',
    {
      'src/a.d.ts': 'interface Ids { a: number }\ninterface Row { id: Ids[keyof Ids] }',
      'tsconfig.json': JSON.stringify({ compilerOptions: { ...OPTIONS, types: ['*'] } }),
    },
    () => project.write('node_modules/@types/more/index.d.ts', 'interface Ids { b: string }'),
  ],
  [
    'a config that is extended',
    'api',
    {
      'types/a.ts': row('number'),
      'types/b.ts': row('string'),
      'base.json': withPaths('./types/a.ts'),
      'tsconfig.json': '{ "extends": "./base.json", "include": ["src"] }',
    },
    () => project.write('base.json', withPaths('./types/b.ts')),
  ],
  [
    'a new config that is nearer',
    'api',
    {
      'types/a.ts': row('number'),
      'types/b.ts': row('string'),
      'tsconfig.json': withPaths('./types/a.ts'),
    },
    () => project.write('src/tsconfig.json', withPaths('../types/b.ts')),
  ],
  [
    "a package's manifest",
    'sdk',
    {
      'node_modules/sdk/package.json': SDK,
      'node_modules/sdk/index.d.ts': row('number'),
      'node_modules/sdk/next.d.ts': row('string'),
    },
    () => project.write('node_modules/sdk/package.json', SDK.replace('index', 'next')),
  ],
  [
    'a package that becomes a link',
    'sdk',
    { 'node_modules/sdk/index.d.ts': row('number'), 'node_modules/sdk2/index.d.ts': row('string') },
    () => project.run('rm -r node_modules/sdk && ln -s sdk2 node_modules/sdk'),
  ],
])('a change to %s invalidates the cache', (_what, from, files, change) => {
  arrange(from, files)
  expect([start(), start()]).toEqual([
    { loads: true, warns: true },
    { loads: false, warns: true },
  ])
  change()
  expect(start()).toEqual({ loads: true, warns: false })
})

describe('in a small project', () => {
  beforeEach(() => {
    arrange('./api', { 'src/api.ts': row('number') })
    start()
  })

  test.each([
    ['another TypeScript', 'echo >> node_modules/typescript/index.js'],
    ['another release of the library', 'echo >> node_modules/vue-types/es/typed-props/worker.js'],
    ['a cache that is cut short', 'truncate -s 500 node_modules/.vite/vue-types/*'],
    [
      'a cache that is still JSON, but wrong',
      'sed -i s/number/string/g node_modules/.vite/vue-types/*',
    ],
    ['no cache', 'rm -r node_modules/.vite'],
  ])('after %s, it reads again once', (_what, command) => {
    project.run(command)
    expect([start(), start()]).toEqual([
      { loads: true, warns: true },
      { loads: false, warns: true },
    ])
  })

  test('a cache that cannot be written costs only time', () => {
    project.run('rm -r node_modules/.vite/vue-types && touch node_modules/.vite/vue-types')
    expect([start(), start(1)]).toEqual([
      { loads: true, warns: true },
      { loads: true, warns: false },
    ])
  })

  test('processes that write at once leave a whole cache', () => {
    project.run(
      'rm -r node_modules/.vite; node evaluate.mjs & node evaluate.mjs & node evaluate.mjs; wait',
    )
    expect(start()).toEqual({ loads: false, warns: true })
    expect(project.run('ls node_modules/.vite/vue-types')).toMatch(/^\w+\n$/)
  })

  test('generated types are compared by their text, not by their modification time', () => {
    project.write('src/api.ts', "export type { Row } from '../.nuxt/row'")
    project.write('.nuxt/row.d.ts', row('number'))
    start()
    project.write('.nuxt/row.d.ts', row('number'))
    expect(start()).toEqual({ loads: false, warns: true })
    project.write('.nuxt/row.d.ts', row('string'))
    expect(start()).toEqual({ loads: true, warns: false })
  })

  test('a file that holds no type changes nothing', () => {
    project.write('src/notes.md', '')
    expect(start()).toEqual({ loads: false, warns: true })
  })

  test('a file with no call of defineComponent does not need TypeScript', () => {
    project.write(
      'src/plain.ts',
      '// Unlike defineComponent(), this is a function.\nexport default (props: object) => props',
    )
    project.write('src/Plain.vue', component('const a = 1'))
    start()
    project.run('rm loaded')
    const body =
      "await load('/src/plain.ts'); await load('/src/Plain.vue'); return fs.existsSync('loaded')"
    expect(project.evaluate(body)).toBe(false)
  })

  test('after a start from the cache, an edit takes effect and is cached', () => {
    const body = `const warns = async () => (await warningsOf('/src/Card.vue', { row: { of: { id: 'a' } } })).length
      const before = await warns()
      await untilWatched('src/api.ts')
      fs.writeFileSync('src/api.ts', '${row('string')}')
      // Checks are skipped while the type is read again, so only a new warning shows that it has been read.
      await until(async () => (await warningsOf('/src/Card.vue', { row: { of: { id: 1 } } })).length && !(await warns()))
      return before`
    expect(project.evaluate(body)).toBe(1)
    expect(start()).toEqual({ loads: false, warns: false })
  })
})
