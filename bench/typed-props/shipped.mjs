// Builds the sources of reka-ui with and without `library: true`, and an app that uses one component.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import vueTypes from 'vue-types/vite'
import { withSources } from './sources.mjs'

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .sort()
const codeIn = (folder) =>
  filesIn(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('')

async function measure(root, library, preserveModules) {
  const outDir = join(root, 'dist')
  await build({
    root,
    logLevel: 'error',
    plugins: [vue(), vueTypes({ typedProps: { library } })],
    resolve: { alias: { '@': join(root, 'src') } },
    build: {
      lib: { entry: 'src/index.ts', formats: ['es'], fileName: (_format, name) => `${name}.js` },
      rollupOptions: { external: [/^(?!@\/|virtual:|plugin-)[@a-z]/], output: { preserveModules } },
    },
  })
  const code = codeIn(outDir)
  assert.equal(code.includes('vue-types/typed-props'), library)

  writeFileSync(
    join(root, 'main.js'),
    "import { SwitchRoot } from './dist/index.js'\nconsole.log(SwitchRoot)",
  )
  await build({
    root,
    logLevel: 'error',
    build: { outDir: 'app', rollupOptions: { input: join(root, 'main.js') } },
  })
  const app = codeIn(join(root, 'app'))
  assert.doesNotMatch(app, /VueTypes|isStrict/)
  return {
    bytes: Buffer.byteLength(code),
    gzipped: gzipSync(code).length,
    'bytes of the app': Buffer.byteLength(app),
  }
}

const table = await withSources('reka-ui', ['src'], async (root) => {
  writeFileSync(join(root, 'package.json'), '{ "type": "module", "sideEffects": false }')
  return {
    'a file for each module': await measure(root, false, true),
    'a file for each module, with checks': await measure(root, true, true),
    'one file': await measure(root, false, false),
    'one file, with checks': await measure(root, true, false),
  }
})
console.table(table)
