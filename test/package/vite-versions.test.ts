// What differs between the versions of Vite. plugins.test.ts has the rest, on the latest one.
import { describeInMatrix } from '../support/matrix'
import { esm } from '../support/probe'
import { Project } from '../support/project'
import { component, COMPILER_OPTIONS } from '../support/typed-project'

describe.each([
  ['4.5.14', '4.6.2'],
  ['8.4.5', '6.1.2'],
])('Vite %s', testVersion)

describeInMatrix.each([
  ['5.4.21', '5.2.4'],
  ['6.4.6', '5.2.4'],
  ['7.3.8', '6.1.2'],
])('Vite %s', testVersion)

function testVersion(version, vuePlugin) {
  const vite = parseInt(version)
  let project
  beforeAll(() => {
    project = new Project({ type: 'module' }).install(
      `vite@${version} @vitejs/plugin-vue@${vuePlugin} vue@3.5.48`,
    )
    project.link('typescript')
  })
  beforeEach(() => {
    project.clear().write('app.js', esm)
    project.write('index.html', '')
    project.write(
      'tsconfig.json',
      JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, lib: ['es2020'] } }),
    )
    project.write('Card.vue', component('defineProps<{ ids: number[] }>()'))
  })
  afterAll(() => project.remove())

  // Rolldown warns if a build is slow, which depends on the machine.
  const noTimings = vite >= 8 ? 'checks: { bundlerTimings: false }' : ''

  const configure = (plugins, settings = '') =>
    project.write(
      'vite.config.js',
      `import vue from '@vitejs/plugin-vue'
      import vueTypes from 'vue-types/vite'
      export default { logLevel: 'warn', plugins: [vue(), ${plugins}], ${settings} }`,
    )

  /** Runs code beside a dev server, which it knows as `vite`. */
  function withServer(code) {
    project.write(
      'dev.js',
      `import { createServer } from 'vite'
      const vite = await createServer({ server: { host: '127.0.0.1', port: 0 } })
      await vite.listen()
      const base = 'http://127.0.0.1:' + vite.httpServer.address().port
      const get = async (path) => (await fetch(base + path)).text()
      ${code}
      process.exit()`,
    )
    return project.run('node dev.js 2>&1')
  }

  test.each([
    ['vueTypes()', 'shim'],
    ['vueTypes({ shim: false })', 'full'],
  ])("with %s, a worker gets the %s build, and keeps the app's own plugins", (plugin, build) => {
    project.write('index.html', '<script type="module" src="/main.js"></script>')
    project.write(
      'main.js',
      "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })",
    )
    project.write('worker.js', "import build from './app.js'\nconsole.log(build, 'old')")
    const own = `[{ name: 'own', transform: (code) => code.replace("'old'", "'new'") }]`
    configure(
      plugin,
      `worker: { plugins: ${vite > 4 ? '() =>' : ''} ${own} }, build: { rollupOptions: { ${noTimings} } }`,
    )
    expect(project.run('vite build 2>&1 && node dist/assets/worker*.js')).toBe(`${build} new\n`)
  })

  const INCLUDE = "optimizeDeps: { include: ['vue-types', 'vue-types/describe'] }"

  test.each([
    ['the config', '', INCLUDE],
    ['a later plugin', `{ name: 'later', config: () => ({ ${INCLUDE} }) }`, ''],
  ])('the dev server has the shim, though %s includes the package', (_label, later, settings) => {
    configure(`vueTypes({ shim: true }), ${later}`, settings)
    const output = withServer(`
      const code = await get((await get('/app.js')).match(/from "(.*?)"/)[1])
      console.log(code.includes('validateType'), code.includes('should be'))`)
    expect(output).toBe('true false\n')
  })

  test.each([
    ['leaves the package external', '', true],
    ['bundles it if the user says so', "ssr: { noExternal: ['vue-types'] }", false],
  ])('a server-side library from a later plugin %s', (_label, settings, isExternal) => {
    const build = "{ ssr: true, lib: { entry: 'app.js', formats: ['es'] } }"
    const config = `{ order: 'post', handler: () => ({ build: ${build} }) }`
    configure(`vueTypes(), { name: 'later', enforce: 'post', config: ${config} }`, settings)
    const code = project.run('vite build && cat dist/app.js')
    expect([/from ["']vue-types/.test(code), code.includes('should be')]).toEqual([
      isExternal,
      !isExternal,
    ])
  })

  test('one plugin object builds an app and a library at the same time', () => {
    project.write('server.js', "import build from './app.js'\nconsole.log(build)")
    project.write(
      'both.js',
      `import { build } from 'vite'
      import vueTypes from 'vue-types/vite'
      const plugin = vueTypes()
      // Neither build loads a module before both configs are resolved.
      let waiting = 2, start
      const started = new Promise((resolve) => (start = resolve))
      const barrier = { name: 'barrier', buildStart: () => (--waiting || start(), started) }
      const run = (settings) =>
        build({ configFile: false, logLevel: 'error', plugins: [plugin, barrier], build: settings })
      await Promise.all([
        run({ outDir: 'out/app', ssr: 'server.js' }),
        run({ outDir: 'out/lib', lib: { entry: 'server.js', formats: ['es'], fileName: 'lib' } }),
      ])`,
    )
    expect(project.run('node both.js && node out/app/server.js && node out/lib/lib.js')).toBe(
      'shim\nfull\n',
    )
  })

  test("a server's build has the shim", () => {
    configure('vueTypes()')
    project.write('server.js', "import build from './app.js'\nconsole.log(build)")
    expect(project.run('vite build --ssr server.js && node dist/server.js')).toBe('shim\n')
  })

  test('typed props are checked, for the client and the server', () => {
    configure('vueTypes({ typedProps: true })')
    const output = withServer(`
      const Card = (await vite.ssrLoadModule('/Card.vue')).default
      Card.props.ids.validator(['7'])
      console.log((await get('/Card.vue')).includes('addChecks'))`)
    expect(output).toMatch(/^\[VueTypes warn\]: number\[\] - \[0\]: value "7".*\ntrue\n$/m)
  })

  test('two components in one file each get their own table', () => {
    const make = (name, type) =>
      `export const ${name} = defineComponent({ props: { ids: Array as PropType<${type}[]> } })`
    const types = { A: 'number', B: 'string', C: 'boolean' }
    const lines = Object.entries(types).map((entry) => make(...entry))
    project.write(
      'two.ts',
      ["import { defineComponent, type PropType } from 'vue'", ...lines].join('\n'),
    )
    configure('vueTypes({ typedProps: true })')
    const output = withServer(`
      const { A, B, C } = await vite.ssrLoadModule('/two.ts')
      console.log(A.props.ids.validator([1]), B.props.ids.validator(['a']), C.props.ids.validator([true]))`)
    expect(output).toBe('true true true\n')
  })

  test("a library's define of process.env leaves the test of NODE_ENV to its users", () => {
    configure(
      'vueTypes({ typedProps: { library: true } })',
      `define: { 'process.env': {} },
      build: { lib: { entry: 'Card.vue', formats: ['es'], fileName: 'kit' }, rollupOptions: { external: ['vue', /vue-types$|vue-types-checks/], ${noTimings} } }`,
    )
    project.write(
      'use.js',
      "console.log(!!(await import('./dist/kit.js')).default.props.ids.validator)",
    )
    expect(project.run('vite build 2>&1 && node use.js && NODE_ENV=production node use.js')).toBe(
      'true\nfalse\n',
    )
    expect(project.run('cat dist/kit.js')).toContain('vue-types | MIT License')
  })

  function configureLibrary() {
    const lib = "{ entry: ['tag.ts', 'Card.vue'], formats: ['es', 'cjs'] }"
    configure(
      'vueTypes({ typedProps: { library: true } })',
      `build: { lib: ${lib}, rollupOptions: { external: [/^vue($|\\/|-types)/] } }`,
    )
  }

  test('the props of defineComponent are checked, also in the build of a library', () => {
    project.write(
      'tag.ts',
      `import { defineComponent, type PropType } from 'vue'
      export default defineComponent({ props: { ids: Array as PropType<number[]> } })`,
    )
    configureLibrary()
    const inServer = withServer(`
      const Tag = (await vite.ssrLoadModule('/tag.ts')).default
      Tag.props.ids.validator(['7'])`)
    project.run('vite build')
    project.write(
      'use.js',
      `for (const file of ['tag.js', 'tag.cjs', 'Card.js', 'Card.cjs'])
        (await import('./dist/' + file)).default.props.ids.validator(['7'])`,
    )
    expect((inServer + project.run('node use.js 2>&1')).match(/value "7"/g)).toHaveLength(5)
  })

  test('a library that is watched follows an edit to a type', () => {
    project.write('tone.ts', "export type Tone = 'calm' | 'loud'")
    project.write(
      'tag.ts',
      `import { defineComponent, type PropType } from 'vue'
      import type { Tone } from './tone'
      export default defineComponent({ props: { tone: String as PropType<Tone> } })`,
    )
    configureLibrary()
    // Vite 4 needs an edit to a module of the build.
    const edited = vite === 4 ? 'Card.vue' : 'tone.ts'
    project.write(
      'watch.js',
      `import { appendFileSync, writeFileSync } from 'node:fs'
      import { build } from 'vite'
      const watcher = await build({ build: { watch: {} } })
      let builds = 0, edits
      watcher.on('event', ({ code }) => {
        if (code === 'START') clearInterval(edits)
        if (code !== 'END') return
        if (++builds === 2) process.exit()
        writeFileSync('tone.ts', "export type Tone = 'calm' | 'shrill'")
        // The watcher does not say when it is ready, so the edit is repeated until it is noticed.
        edits = setInterval(() => appendFileSync('${edited}', ' '), 500)
      })`,
    )
    expect(project.run('node watch.js && cat dist/*.js').match(/loud|shrill/g)).toEqual(['shrill'])
  })
}
