// Vite's environments: `vite build --app`, one config for all of them, and a bundled dev server.
import { esm } from '../support/probe'
import { component, TypedProject } from '../support/typed-project'

let project
beforeEach(() => {
  project = new TypedProject()
  project.write('app.js', esm)
  project.write('main.js', "import build from './app.js'\nconsole.log(build)")
})
afterEach(() => project.remove())

// Vue's plugin for single-file components adds an SSR environment itself, so it is left out here.
test.each(['', '{ typedProps: true }'])(
  'vite build --app builds the same environments with vueTypes(%s) as without it',
  (options) => {
    project.write('index.html', '<script type="module" src="/main.js"></script>')
    project.write(
      'build.js',
      `import { createBuilder } from 'vite'
      import vueTypes from 'vue-types/vite'
      for (const plugins of [[], [vueTypes(${options})]]) {
        const builder = await createBuilder({ configFile: false, logLevel: 'error', plugins, build: { modulePreload: false } })
        await builder.buildApp()
        console.log(Object.keys(builder.environments).join())
      }`,
    )
    expect(project.run('node build.js && node dist/assets/*.js')).toBe('client\nclient\nshim\n')
  },
)

describe.each([
  '{}',
  '{ sharedPlugins: true }',
  '{ sharedConfigBuild: true }',
  '{ sharedConfigBuild: true, sharedPlugins: true }',
])('with builder: %s', (builder) => {
  test('apps get the shim, and libraries get the checks of typed props instead', () => {
    project.write('src/Card.vue', component('defineProps<{ ids: number[] }>()'))
    project.write('library.js', "import './main.js'\nexport { default } from './src/Card.vue'")
    const app = (name) =>
      `{ outDir: 'out/${name}', rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } }`
    const library = (name, entry) =>
      `{ outDir: 'out/${name}', lib: { entry: '${entry}', formats: ['es'], fileName: 'main' }, rollupOptions: { external: ['vue'] } }`
    project.configure(
      '{ typedProps: { library: true } }',
      `builder: ${builder}, environments: {
        client: { build: ${app('client')} },
        ssr: { build: ${app('ssr')} },
        library: { consumer: 'client', build: ${library('library', 'library.js')} },
        serverLibrary: { consumer: 'server', build: ${library('serverLibrary', 'main.js')} },
      }`,
    )
    project.write(
      'use.js',
      `for (const name of ['client', 'ssr', 'serverLibrary']) await import('./out/' + name + '/main.js')
      console.log(!!(await import('./out/library/main.js')).default.props.ids.validator)`,
    )
    project.run('vite build --app')
    expect(project.run('node use.js')).toBe('shim\nshim\nfull\nfull\ntrue\n')
    expect(project.run('cat out/serverLibrary/main.js')).toMatch(/from ["']vue-types/)
  })
})

test("with one config for an app and a library, the library's worker keeps the full build", () => {
  project.write(
    'library.js',
    "new Worker(new URL('./main.js', import.meta.url), { type: 'module' })",
  )
  project.configure(
    '',
    `builder: { sharedConfigBuild: true }, environments: {
      client: { build: { rollupOptions: { input: 'main.js' } } },
      ssr: { build: { outDir: 'out/ssr', rollupOptions: { input: 'main.js' } } },
      library: { consumer: 'client', build: { outDir: 'out/library', lib: { entry: 'library.js', formats: ['es'], fileName: 'main' } } },
    }`,
  )
  project.run('vite build --app')
  expect(project.run('node dist/assets/*.js && node out/library/assets/*.js')).toBe('shim\nfull\n')
})

test('a bundled server environment checks typed props, and follows an edit to their type', () => {
  project.write('src/row.ts', 'export interface Row { id: number }')
  project.write(
    'src/card.ts',
    `import { defineComponent, h, type PropType } from 'vue'
    import type { Row } from './row'
    export default defineComponent({ props: { row: Object as PropType<Row> }, render: () => h('p') })`,
  )
  project.configure(
    undefined,
    "environments: { ssr: { isBundled: true, build: { rollupOptions: { input: 'src/card.ts' } } } }",
  )
  const [before, after] = project.evaluate(`
    const Card = (await vite.environments.ssr.runner.import('/src/card.ts')).default
    const check = async (id) => (await render(Card, { row: { id } })).warnings
    const before = [await check('a'), await check(1)]
    await untilWatched('src/row.ts')
    fs.writeFileSync('src/row.ts', 'export interface Row { id: string }')
    let warnings
    await until(async () => (warnings = await check(1)).length)
    return [before, [await check('a'), warnings]]`)
  expect(before).toEqual([[expect.stringContaining('id: value "a"')], []])
  expect(after).toEqual([[], [expect.stringContaining('id: value "1"')]])
})
