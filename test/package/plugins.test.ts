// Which copies of the package the plugins swap, and when. bundlers.test.ts renders their recipes.
import { recipeFor, root } from '../support/docs'
import { cjs, esm } from '../support/probe'
import { Project } from '../support/project'
import { serve } from '../support/server'
import { vitest } from '../support/tools'

const SWAPPED = { app: 'shim', imports: 'shim', requires: 'shim', twin: 'shim', nested: 'full' }
const UNTOUCHED = { app: 'full', imports: 'full', requires: 'full', twin: 'full', nested: 'full' }

let project
beforeAll(() => {
  project = new Project().install(
    '@rspack/core@2.3.7 @rspack/cli@2.3.7 @rspack/dev-server@2.2.3 webpack-dev-server@5.2.7',
  )
  for (const name of ['vue', '@rollup', '@vitejs', 'rollup', 'vite', 'webpack']) project.link(name)

  for (const [name, type, code] of [
    ['imports', 'module', esm],
    ['requires', 'commonjs', cjs],
    ['twin', 'module', esm],
    ['nested', 'module', esm],
  ]) {
    project.write(
      `node_modules/${name}/package.json`,
      JSON.stringify({ name, type, main: 'index.js' }),
    )
    project.write(`node_modules/${name}/index.js`, code)
  }
  // `twin` has a copy of this version, and `nested` has one of another.
  for (const name of ['twin', 'nested']) {
    project.run(
      `cd node_modules && mkdir ${name}/node_modules && cp -r vue-types ${name}/node_modules`,
    )
  }
  project.edit(
    'node_modules/nested/node_modules/vue-types/package.json',
    '"version": "',
    '"version": "1',
  )
  // The app's copy is laid out as pnpm does it.
  const store = '.pnpm/vue-types/node_modules'
  project.run(
    `cd node_modules && mkdir -p ${store} && mv vue-types ${store} && ln -s ${store}/vue-types .`,
  )
  project.write('app.js', esm)
  project.write(
    'main.js',
    `
    import app from './app.js'
    import imports from 'imports'
    import requires from 'requires'
    import twin from 'twin'
    import nested from 'nested'
    console.log(JSON.stringify({ app, imports, requires, twin, nested }))`,
  )
})
afterAll(() => project.remove())

function buildAndRun(file, config, command, env) {
  project.write(file, config)
  project.run(`rm -rf dist && ${command} --config ${file}`, env)
  return JSON.parse(project.run('node dist/main.*js'))
}

const withOptions = (recipe, options) => recipe.replace('vueTypes()', `vueTypes(${options})`)

describe.each(['webpack', 'rspack'])('%s', (tool) => {
  const recipe = recipeFor('webpack.config.mjs, and the same for Rspack')
  const adding = (setting) => recipe.replace('entry:', `${setting}, entry:`)

  test.each([
    ['production', recipe, '--mode production', SWAPPED],
    ['no mode', recipe, '', SWAPPED],
    ['a server', adding("target: 'node'"), '--mode production', SWAPPED],
    ['symlinks kept', adding('resolve: { symlinks: false }'), '--mode production', SWAPPED],
    ['nodeEnv', adding("optimization: { nodeEnv: 'production' }"), '--mode none', SWAPPED],
    ['development', recipe, '--mode development', UNTOUCHED],
    ['shim: true', withOptions(recipe, '{ shim: true }'), '--mode none', SWAPPED],
    ['shim: false', withOptions(recipe, '{ shim: false }'), '--mode production', UNTOUCHED],
  ])('%s', (_label, config, flags, expected) => {
    expect(buildAndRun('build.mjs', config, `${tool} build ${flags}`)).toEqual(expected)
  })

  test('a cache on disk follows the option', () => {
    const cached = adding(`cache: { type: '${tool === 'rspack' ? 'persistent' : 'filesystem'}' }`)
    const results = [true, false, true].map((shim) =>
      buildAndRun(
        'cached.mjs',
        withOptions(cached, '{ shim: !!process.env.SHIM }'),
        `${tool} build`,
        { SHIM: shim ? '1' : '' },
      ),
    )
    expect(results).toEqual([SWAPPED, UNTOUCHED, SWAPPED])
  })

  test('a CommonJS config', () => {
    const config =
      "module.exports = { entry: './main.js', plugins: [require('vue-types/webpack')()] }"
    expect(buildAndRun('build.cjs', config, `${tool} build`)).toEqual(SWAPPED)
  })
})

test("webpack's dev server keeps the checks, in production mode too", () => {
  project.write(
    'serve.mjs',
    `
    import webpack from 'webpack'
    import Server from 'webpack-dev-server'
    import vueTypes from 'vue-types/webpack'
    const compiler = webpack({ mode: 'production', entry: './main.js', stats: 'none', plugins: [vueTypes()] })
    const server = new Server({ host: '127.0.0.1', port: 0, client: false, hot: false }, compiler)
    await server.start()
    const response = await fetch('http://127.0.0.1:' + server.server.address().port + '/main.js')
    new Function(await response.text())()
    await server.stop()`,
  )
  expect(JSON.parse(project.run('node serve.mjs'))).toEqual(UNTOUCHED)
})

test("so does Rspack's", async () => {
  project.write(
    'build.mjs',
    recipeFor('webpack.config.mjs, and the same for Rspack').replace(
      'entry:',
      'devServer: { client: false, hot: false, devMiddleware: { index: "main.js" } }, entry:',
    ),
  )
  const server = await serve(
    project,
    'rspack serve --config build.mjs --mode production --host 127.0.0.1 --port PORT',
  )
  try {
    project.write('served.cjs', await (await fetch(`${server.url}/main.js`)).text())
  } finally {
    server.stop()
  }
  expect(JSON.parse(project.run('node served.cjs'))).toEqual(UNTOUCHED)
})

describe('Rollup', () => {
  const recipe =
    `import commonjs from '@rollup/plugin-commonjs'\n${recipeFor('rollup.config.mjs')}`.replace(
      'nodeResolve(),',
      'nodeResolve(), commonjs(),',
    )
  const library = recipe.replace("format: 'iife' },", "format: 'cjs' }, external: ['vue-types'],")

  test.each([
    ['production', recipe, 'production', SWAPPED],
    ['no NODE_ENV', recipe, undefined, UNTOUCHED],
    ['tests', recipe, 'test', UNTOUCHED],
    ['a library', library, 'production', UNTOUCHED],
    ['shim: true', withOptions(recipe, '{ shim: true }'), 'test', SWAPPED],
  ])('%s', (_label, config, NODE_ENV, expected) => {
    expect(buildAndRun('build.mjs', config, 'rollup', { NODE_ENV })).toEqual(expected)
  })
})

describe('Vite', () => {
  const recipe = recipeFor('vite.config.mjs')
  const adding = (settings) => recipe.replace('plugins:', `${settings}, plugins:`)
  const app = adding(
    "build: { rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.mjs' } } }",
  )
  const library = adding("build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } }")
  const server = adding("ssr: { noExternal: ['imports', 'requires', 'twin', 'nested'] }")

  test.each([
    ['production', app, '', SWAPPED],
    ['staging', app, '--mode staging', SWAPPED],
    ['a server', server, '--ssr main.js', SWAPPED],
    [
      'a server that bundles everything',
      adding('ssr: { noExternal: true }'),
      '--ssr main.js',
      SWAPPED,
    ],
    ['a server with external dependencies', recipe, '--ssr main.js', { ...UNTOUCHED, app: 'shim' }],
    ['a library', library, '', UNTOUCHED],
    ['a library with shim: true', withOptions(library, '{ shim: true }'), '', SWAPPED],
  ])('%s', (_label, config, flags, expected) => {
    expect(buildAndRun('build.mjs', config, `vite build ${flags}`)).toEqual(expected)
  })

  test.each([
    ['', 'full'],
    ['{ shim: true }', 'shim'],
  ])('the dev server and Vitest, with vueTypes(%s), get the %s build', (options, build) => {
    project.write('vite.config.mjs', withOptions(recipe, options))
    project.write(
      'dev.mjs',
      `
      import { createServer } from 'vite'
      const vite = await createServer({ logLevel: 'silent', server: { host: '127.0.0.1' } })
      await vite.listen()
      const get = async (path) => (await fetch(new URL(path, vite.resolvedUrls.local[0]))).text()
      const code = await get((await get('/app.js')).match(/from "(.*?)"/)[1])
      console.log((await vite.ssrLoadModule('/app.js')).default, code.includes('should be') ? 'full' : 'shim')
      await vite.close()`,
    )
    expect(project.run('node dev.mjs')).toBe(`${build} ${build}\n`)

    project.write(
      'app.test.js',
      "import build from './app.js'\ntest('app', () => console.log('got', build))",
    )
    expect(project.run(`${vitest()} run app.test --globals`)).toContain(`got ${build}`)
  })

  test('Vitest shows a failed assertion about components that have validators', () => {
    project.write('vite.config.mjs', recipe)
    project.write(
      'failing.test.js',
      `import { shape, string } from 'vue-types'
      const make = () => ({ props: { title: string(), user: shape({ name: string() }) } })
      test('fails', () => expect(make()).toBe(make()))`,
    )
    const output = project.run(`${vitest()} run failing --globals 2>&1 || true`)
    expect(output).toContain('AssertionError')
    expect(output).not.toContain('RangeError')
  })
})

describe.each(['vite', 'rollup', 'webpack'])('vue-types/%s', (name) => {
  test('is the same function for require, its default, and import', () => {
    project.write(
      'load.cjs',
      `
      const plugin = require('vue-types/${name}')
      import('vue-types/${name}').then((es) => console.log(plugin.name, plugin.default.name, es.default.name))`,
    )
    expect(project.run('node load.cjs')).toBe('vueTypes vueTypes vueTypes\n')
  })

  test.each(["{ shim: 'false' }", '{ shims: true }', 'true', 'null'])('refuses %s', (options) => {
    expect(() => project.run(`node -e "require('vue-types/${name}')(${options})"`)).toThrow(
      `[VueTypes error]: vue-types/${name} expects { shim: true }, { shim: false } or no options (got ${options})`,
    )
  })
})

test.each(['typescript', 'typescript5'])(
  "with %s, each plugin fits its bundler's types",
  (compiler) => {
    const source = `
    import vite from 'vue-types/vite'
    import rollup from 'vue-types/rollup'
    import webpack from 'vue-types/webpack'
    import type { UserConfig } from 'vite' with { 'resolution-mode': 'import' }
    import type { Configuration as Rspack } from '@rspack/core' with { 'resolution-mode': 'import' }
    import type { RollupOptions } from 'rollup'
    import type { Configuration } from 'webpack'

    export const configs: [UserConfig, RollupOptions, Configuration, Rspack] = [
      { plugins: [vite()] },
      { plugins: [rollup({ shim: true })] },
      { plugins: [webpack({ shim: false })] },
      { plugins: [webpack()] },
    ]
    // @ts-expect-error
    vite({ shim: 'yes' })`
    for (const file of ['config.mts', 'config.cts']) project.write(file, source)
    const flags = '--noEmit --strict --skipLibCheck --module nodenext config.mts config.cts'
    expect(project.run(`node "${root}/node_modules/${compiler}/lib/tsc.js" ${flags}`)).toBe('')
  },
)
