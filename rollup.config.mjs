// Compiles and bundles the source. Before this, `npm run build` lets `tsc` check the types and write
// the declarations.
import { mkdirSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import alias from '@rollup/plugin-alias'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import replace from '@rollup/plugin-replace'
import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import license from 'rollup-plugin-license'
import { hashSource } from './build/source-hash.mjs'

const json = (value) => JSON.stringify(value, null, 2) + '\n'

const source = (name) => `src/${name}.ts`

/** Each bundle compiles the source again, so it skips what `tsc` has done, and the types needed for that. */
const ONLY_JAVASCRIPT = {
  noCheck: true,
  declaration: false,
  outDir: undefined,
  lib: ['es5'],
  types: [],
}

const buildId = replace({ preventAssignment: true, __SOURCE_HASH__: hashSource() })

const compile = (options) => [
  typescript({
    tsconfig: 'tsconfig.build.json',
    compilerOptions: { ...ONLY_JAVASCRIPT, ...options },
  }),
  buildId,
]

const STUBS = { shim: 'shim', describe: 'describe/index', 'typed-props': 'typed-props/index' }

/** Writes the folders through which tools that ignore `exports` find the other entries. */
const stubFolders = {
  name: 'stub-folders',
  closeBundle() {
    for (const [folder, file] of Object.entries(STUBS)) {
      const [main, module] = [`../dist/${file}.js`, `../es/${file}.js`]
      mkdirSync(folder, { recursive: true })
      writeFileSync(`${folder}/package.json`, json({ main, module, types: `../dist/${file}.d.ts` }))
    }
  },
}

const IMPORT_OF_CHECKS = /^[./]+\/checks\/index\.js$/
const IMPORT_OF_CONFIG = /^[./]+\/config\.js$/

/** The shim is built from the same source, with checking code that does nothing. */
const emptyChecks = alias({
  entries: [
    { find: IMPORT_OF_CHECKS, replacement: resolve('src-shim/checks.ts') },
    { find: IMPORT_OF_CONFIG, replacement: resolve('src-shim/config.ts') },
    { find: './group-warnings/index.js', replacement: resolve('src-shim/group-warnings.ts') },
  ],
})

/** Lets Rollup drop the arguments that only the real checking code would use. */
const treeshake = { propertyReadSideEffects: false }

const emit = (files) => ({
  name: 'emit',
  generateBundle() {
    for (const [fileName, source] of Object.entries(files)) {
      this.emitFile({ type: 'asset', fileName, source })
    }
  },
})

const formats = { dist: { format: 'cjs', exports: 'named', esModule: true }, es: { format: 'es' } }
const umd = (file, plugins) => ({ file: `umd/${file}`, format: 'umd', name: 'VueTypes', plugins })

/** The global of these files is the module, so that `import { string }` works in a UMD library. */
const umdModule = (name) => ({
  file: `dist/${name}.umd.js`,
  format: 'umd',
  name: 'VueTypes',
  exports: 'named',
  esModule: true,
  plugins: [terser()],
})

const SHIM_TYPES = "export * from './index.js'\nexport { default } from './index.js'\n"

/** Re-exports the shim. Tools that analyze a file without running it look for these two assignments. */
const SHIM_AGAIN = `Object.defineProperty(exports, '__esModule', { value: true })
exports.default = Object.assign(exports, require('./shim.js')).default
`

/** The shim's paths in the published 3.x. They are real files, for tools that ignore `exports`. */
const OLD_SHIMS = Object.fromEntries(
  ['shim.m', 'shim.modern'].flatMap((name) => [
    [`${name}.js`, SHIM_AGAIN],
    [`${name}.d.ts`, SHIM_TYPES],
  ]),
)

/** The tools have no `config` of their own. They find the app's at run time. */
const configOfTheApp = alias({
  entries: [{ find: IMPORT_OF_CONFIG, replacement: resolve(source('typed-props/runtime/config')) }],
})

/** Makes `vue-types/typed-props` import the app's copy of the core, so that an alias to the shim applies. */
const coreOfTheApp = {
  name: 'core-of-the-app',
  resolveId: (id) => (id === '../index.js' ? { id: 'vue-types', external: true } : null),
}

const TYPED_PROPS_TYPES = `/** Attaches the checks of a table to the props of a component. Published libraries call it. */
export declare function addChecks<C>(component: C, table: { version: number }): C
`

const PLUGINS = ['nuxt', 'rollup', 'vite', 'webpack']

/** Makes `require` return the plugin function. Its `default` property is for a compiled `import`. */
const callable = {
  output: {
    exports: 'auto',
    footer: ({ isEntry }) => (isEntry ? 'module.exports.default = module.exports' : ''),
  },
  types: (name) =>
    `import plugin from './${name}.js'\ndeclare const vueTypes: typeof plugin & { default: typeof plugin }\nexport = vueTypes\n`,
}

/** Names a chunk that several plugins share after what it holds. */
function chunkFileNames({ moduleIds }) {
  const holds = (name) => moduleIds.includes(resolve(source(name)))
  if (holds('plugins/vite')) return 'plugins/shared-vite.js'
  return holds('plugins/shim-file') ? 'plugins/shared-shim.js' : 'plugins/shared-typed-props.js'
}

/** Returns the outputs of an entry, as CommonJS and as an ES module. */
const inBothFormats = (file) =>
  Object.entries(formats).map(([dir, format]) => ({ file: `${dir}/${file}`, ...format }))

export default [
  {
    input: PLUGINS.map((name) => source(`plugins/${name}`)),
    external: /^node:/,
    output: Object.entries(formats).map(([dir, { format }]) => ({
      dir,
      format,
      entryFileNames: 'plugins/[name].js',
      chunkFileNames,
      ...(format === 'cjs' && callable.output),
      plugins: [
        license({ thirdParty: { output: `${dir}/plugins/LICENSES.txt` } }),
        format === 'cjs' &&
          emit(
            Object.fromEntries(
              PLUGINS.map((name) => [`plugins/${name}.d.cts`, callable.types(name)]),
            ),
          ),
      ],
    })),
    // picomatch and magic-string are bundled, so that users install nothing.
    plugins: [compile(), nodeResolve(), commonjs()],
  },
  {
    input: source('index'),
    output: [
      ...Object.entries(formats).map(([dir, format]) => ({
        dir,
        ...format,
        plugins: [
          emit({
            'shim.d.ts': SHIM_TYPES,
            'types.js': '',
            ...(dir === 'dist' && OLD_SHIMS),
            ...(dir === 'es' && { 'package.json': json({ type: 'module', sideEffects: false }) }),
          }),
        ],
      })),
      umdModule('index'),
    ],
    plugins: [compile(), stubFolders],
  },
  {
    input: source('index'),
    output: [...inBothFormats('shim.js'), umdModule('shim')],
    treeshake,
    plugins: [emptyChecks, compile()],
  },
  {
    // This entry shares no file with the main one, so that it can read the validators of either build.
    input: source('describe/index'),
    output: inBothFormats('describe/index.js'),
    plugins: [configOfTheApp, compile()],
  },
  {
    input: source('typed-props/index'),
    output: inBothFormats('typed-props/index.js'),
    plugins: [coreOfTheApp, configOfTheApp, compile(), emit({ 'index.d.ts': TYPED_PROPS_TYPES })],
  },
  {
    input: source('typed-props/runtime/dev-client'),
    output: { file: 'es/typed-props/served.js' },
    plugins: [configOfTheApp, compile()],
  },
  {
    // Libraries embed this file, and the tools of their users may not parse a newer syntax.
    input: source('typed-props/runtime/embedded'),
    output: { file: 'es/typed-props/shipped.min.js', format: 'iife', name: 'shipped' },
    plugins: [configOfTheApp, compile({ target: 'es2015' }), terser()],
  },
  {
    input: source('typed-props/extract/worker'),
    external: /^node:/,
    output: { file: 'es/typed-props/worker.js' },
    plugins: [compile()],
  },
  {
    input: source('umd'),
    output: [umd('vue-types.js'), umd('vue-types.min.js', [terser()])],
    plugins: [compile()],
  },
  {
    input: source('umd'),
    output: umd('vue-types.shim.min.js', [terser()]),
    treeshake,
    plugins: [emptyChecks, compile()],
  },
]
