// Builds the sources of reka-ui with and without `library: true`, and an app that uses one component.
import assert from 'node:assert/strict'
import { execFileSync, execSync } from 'node:child_process'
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

const EXTERNAL = /^(?!@\/|virtual:|plugin-)[@a-z]/

const withVite = (root, library, preserveModules) =>
  build({
    root,
    logLevel: 'error',
    plugins: [vue(), vueTypes({ typedProps: { library } })],
    resolve: { alias: { '@': join(root, 'src') } },
    build: {
      lib: { entry: 'src/index.ts', formats: ['es'], fileName: (_format, name) => `${name}.js` },
      rollupOptions: { external: [EXTERNAL], output: { preserveModules } },
    },
  })

function withTsdown(root, library, unbundle) {
  writeFileSync(
    join(root, 'tsdown.config.js'),
    `import vue from 'unplugin-vue/rolldown'
    import vueTypes from 'vue-types/rollup'
    export default {
      entry: 'src/index.ts', platform: 'neutral', dts: false, unbundle: ${unbundle}, deps: { neverBundle: [${EXTERNAL}] },
      plugins: [vue({ isProduction: true }), ${library} && vueTypes({ typedProps: { library: true } })],
    }`,
  )
  // tsdown needs Node 22.
  const node = process.env.NODE_22 ?? process.execPath
  execFileSync(node, [join(root, 'node_modules/.bin/tsdown'), '--logLevel', 'error'], { cwd: root })
}

async function measure(root, tool, library, isSplit) {
  await tool(root, library, isSplit)
  const code = codeIn(join(root, 'dist'))
  assert.equal(code.includes('VueTypes'), library)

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
  writeFileSync(
    join(root, 'package.json'),
    '{ "name": "reka-ui", "type": "module", "sideEffects": false }',
  )
  execSync('npm install --silent --no-save --legacy-peer-deps tsdown@0.23 unplugin-vue@8', {
    cwd: root,
  })
  const rows = {}
  for (const [name, tool] of Object.entries({ Vite: withVite, tsdown: withTsdown })) {
    for (const [layout, isSplit] of [
      ['a file for each module', true],
      ['one file', false],
    ]) {
      rows[`${name}, ${layout}`] = await measure(root, tool, false, isSplit)
      rows[`${name}, ${layout}, with checks`] = await measure(root, tool, true, isSplit)
    }
  }
  return rows
})
console.table(table)
