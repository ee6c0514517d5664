// Bundles the JavaScript that `tsc` has written to `compiled/`. `npm run build` runs both.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import terser from '@rollup/plugin-terser'
import license from 'rollup-plugin-license'
import ts from 'typescript'

const json = (value) => JSON.stringify(value, null, 2) + '\n'

/** Returns the compiled form of a file in `src/`. */
const source = (name) => `compiled/src/${name}.js`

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

/** Returns a plugin that uses one file in place of another, however that one is imported. */
const replaceFile = (original, replacement) => ({
  name: 'replace-file',
  resolveId(id, importer) {
    const file = importer && resolve(dirname(importer), id)
    return file === resolve(original) ? resolve(replacement) : null
  },
})

/** The shim is built from the same source, with checking code that does nothing. */
const emptyChecks = [
  replaceFile(source('checks/index'), 'compiled/src-shim/checks.js'),
  replaceFile(source('config'), 'compiled/src-shim/config.js'),
]

/** Lets Rollup drop the arguments that only the real checking code would use. */
const treeshake = { propertyReadSideEffects: false }

/** Compiles each module down to ES2015. The helpers for that come from tslib. */
const toEs2015 = {
  name: 'to-es2015',
  transform: (code) =>
    ts.transpile(code, { target: 'es2015', module: 'esnext', importHelpers: true }),
}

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
const configOfTheApp = replaceFile(source('config'), source('typed-props/runtime/config'))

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
    plugins: [nodeResolve(), commonjs()],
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
    plugins: [stubFolders],
  },
  {
    input: source('index'),
    output: [...inBothFormats('shim.js'), umdModule('shim')],
    treeshake,
    plugins: [emptyChecks],
  },
  {
    // This entry shares no file with the main one, so that it can read the validators of either build.
    input: source('describe/index'),
    output: inBothFormats('describe/index.js'),
    plugins: [configOfTheApp],
  },
  {
    input: source('typed-props/index'),
    output: inBothFormats('typed-props/index.js'),
    plugins: [coreOfTheApp, configOfTheApp, emit({ 'index.d.ts': TYPED_PROPS_TYPES })],
  },
  {
    input: source('typed-props/runtime/dev-client'),
    output: { file: 'es/typed-props/served.js' },
    plugins: [configOfTheApp],
  },
  {
    // Libraries embed this file, and the tools of their users may not parse a newer syntax.
    input: source('typed-props/runtime/embedded'),
    output: { file: 'es/typed-props/shipped.min.js', format: 'iife', name: 'shipped' },
    plugins: [configOfTheApp, nodeResolve(), toEs2015, terser()],
  },
  {
    input: source('typed-props/extract/worker'),
    external: /^node:/,
    output: { file: 'es/typed-props/worker.js' },
  },
  { input: source('umd'), output: [umd('vue-types.js'), umd('vue-types.min.js', [terser()])] },
  {
    input: source('umd'),
    output: umd('vue-types.shim.min.js', [terser()]),
    treeshake,
    plugins: [emptyChecks],
  },
]
