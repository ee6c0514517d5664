import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import license from 'rollup-plugin-license'
import { pruneDeclarations } from './build/prune-declarations.mjs'

const json = (value) => JSON.stringify(value, null, 2) + '\n'

for (const folder of ['dist', 'es']) rmSync(folder, { recursive: true, force: true })

// Tools that ignore `exports` find the other entries through these folders.
const STUBS = { shim: 'shim', describe: 'describe/index', 'typed-props': 'typed-props/index' }
for (const [folder, file] of Object.entries(STUBS)) {
  mkdirSync(folder, { recursive: true })
  writeFileSync(
    `${folder}/package.json`,
    json({ main: `../dist/${file}.js`, module: `../es/${file}.js`, types: `../dist/${file}.d.ts` }),
  )
}

/** Returns a plugin that uses one source file in place of another, however that one is imported. */
const replaceFile = (original, replacement) => ({
  name: 'replace-file',
  resolveId(id, importer) {
    const file = importer && resolve(dirname(importer), id.replace(/\.js$/, '.ts'))
    return file === resolve(original) ? resolve(replacement) : null
  },
})

/** The shim is built from the same source, with checking code that does nothing. */
const emptyChecks = replaceFile('src/checks/index.ts', 'src-shim/checks.ts')

/** Lets Rollup drop the arguments that only the real checking code would use. */
const treeshake = { propertyReadSideEffects: false }

/** ES2019 is the newest syntax that webpack 4 can parse. */
const compile = (options, exclude) =>
  typescript({ noEmitOnError: true, exclude, compilerOptions: { target: 'es2019', ...options } })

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
const configOfTheApp = replaceFile('src/config.ts', 'src/typed-props/runtime/config.ts')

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

export default [
  ...Object.entries(formats).map(([folder, { format }]) => {
    const isCommonJs = format === 'cjs'
    const compilerOptions = {
      declaration: true,
      outDir: resolve(folder),
      rootDir: resolve('src'),
    }
    return {
      input: PLUGINS.map((name) => `src/plugins/${name}.ts`),
      external: /^node:/,
      output: {
        dir: folder,
        format,
        entryFileNames: 'plugins/[name].js',
        chunkFileNames: 'plugins/[name].js',
        ...(isCommonJs && callable.output),
      },
      plugins: [
        // picomatch and magic-string are bundled, so that users install nothing.
        nodeResolve(),
        commonjs(),
        license({ thirdParty: { output: `${folder}/plugins/LICENSES.txt` } }),
        typescript({ tsconfig: 'src/plugins/tsconfig.json', noEmitOnError: true, compilerOptions }),
        isCommonJs &&
          emit(
            Object.fromEntries(
              PLUGINS.map((name) => [`plugins/${name}.d.cts`, callable.types(name)]),
            ),
          ),
      ],
    }
  }),
  ...Object.entries(formats).map(([dir, format]) => ({
    input: 'src/index.ts',
    output: { dir, ...format },
    plugins: [
      compile({ declaration: true, outDir: dir, rootDir: 'src' }, [
        'src-shim/**',
        'src/node/**',
        'src/plugins/**',
        'src/typed-props/**',
      ]),
      emit({
        'shim.d.ts': SHIM_TYPES,
        'types.js': '',
        ...(dir === 'dist' && OLD_SHIMS),
        ...(dir === 'es' && { 'package.json': json({ type: 'module', sideEffects: false }) }),
      }),
    ],
  })),
  {
    input: 'src/index.ts',
    output: [
      ...Object.entries(formats).map(([dir, format]) => ({ file: `${dir}/shim.js`, ...format })),
      umdModule('shim'),
    ],
    treeshake,
    plugins: [emptyChecks, compile()],
  },
  { input: 'es/index.js', output: umdModule('index') },
  {
    // This entry shares no file with the main one, so that it can read the validators of either build.
    input: 'src/describe/index.ts',
    output: Object.entries(formats).map(([dir, format]) => ({
      file: `${dir}/describe/index.js`,
      ...format,
    })),
    plugins: [configOfTheApp, compile()],
  },
  {
    input: 'src/typed-props/index.ts',
    output: Object.entries(formats).map(([dir, format]) => ({
      file: `${dir}/typed-props/index.js`,
      ...format,
    })),
    plugins: [coreOfTheApp, configOfTheApp, compile(), emit({ 'index.d.ts': TYPED_PROPS_TYPES })],
  },
  {
    input: 'src/typed-props/runtime/dev-client.ts',
    output: { file: 'es/typed-props/served.js' },
    plugins: [configOfTheApp, compile()],
  },
  {
    // Libraries embed this file, and the tools of their users may not parse a newer syntax.
    input: 'src/typed-props/runtime/embedded.ts',
    output: { file: 'es/typed-props/shipped.min.js', format: 'iife', name: 'shipped' },
    plugins: [configOfTheApp, compile({ target: 'es2015' }), terser()],
  },
  {
    input: 'src/typed-props/extract/worker.ts',
    external: /^node:/,
    output: { file: 'es/typed-props/worker.js' },
    plugins: [
      typescript({ tsconfig: 'src/typed-props/extract/tsconfig.json', noEmitOnError: true }),
    ],
  },
  {
    input: 'src/umd.ts',
    output: [umd('vue-types.js'), umd('vue-types.min.js', [terser()])],
    plugins: [compile()],
  },
  {
    input: 'src/umd.ts',
    output: umd('vue-types.shim.min.js', [terser()]),
    treeshake,
    plugins: [
      emptyChecks,
      compile(),
      pruneDeclarations(Object.keys(formats), ['dist/shim.m.d.ts', 'dist/shim.modern.d.ts']),
    ],
  },
]
