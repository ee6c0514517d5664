// Runs `typedProps` over the sources that two real packages ship, and counts the props that gain a check.
import assert from 'node:assert/strict'
import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import vueTypes from 'vue-types/vite'
import { CHECKOUT } from './generate.mjs'

/** For each package: its version, and its folder of sources. Neither ships a `tsconfig`. */
const LIBRARIES = { 'reka-ui': ['2.12.0', 'src'], '@slidev/client': ['52.20.1', '.'] }

const compilerOptions = {
  strict: true,
  target: 'esnext',
  module: 'esnext',
  moduleResolution: 'bundler',
  paths: { '@/*': ['./*'] },
}

/** A component's imports are for its package's build to resolve. Each gets a module that exports every word of the component. */
const withoutImports = {
  name: 'without-imports',
  enforce: 'pre',
  resolveId: (id, importer) =>
    importer?.endsWith('.vue') && !/^(vue$|vue\/|virtual:vue-types|\0)/.test(id)
      ? `\0imports:${importer}.js`
      : undefined,
  load(id) {
    const importer = /^\0imports:(.*)\.js$/.exec(id)?.[1]
    if (!importer) return
    const words = new Set(['default', ...readFileSync(importer, 'utf8').match(/[a-z_$][\w$]*/gi)])
    words.delete('then')
    return `const anything = () => []
      export { ${[...words].map((word) => `anything as ${word}`)} }`
  },
}

async function count(root) {
  const vite = await createServer({
    root,
    plugins: [vue(), vueTypes({ typedProps: true }), withoutImports],
    resolve: { alias: { 'vue-types': join(CHECKOUT, 'es/index.js') } },
    ssr: { noExternal: true, external: ['vue'] },
    optimizeDeps: { noDiscovery: true, exclude: ['vue-types'] },
    server: { middlewareMode: true, ws: false },
  })
  const warnings = []
  vite.config.logger.warn = (text) => warnings.push(text)
  const files = readdirSync(root, { recursive: true })
    .filter((name) => name.endsWith('.vue') && !name.includes('node_modules'))
    .map((name) => join(root, name))
    .filter((file) => /<script(?=[^>]* setup)[^>]* lang="ts"/.test(readFileSync(file, 'utf8')))
  const props = []
  for (const file of files) {
    const component = (await vite.ssrLoadModule(file)).default
    // Vue adds a prop of its own for the modifiers of each model.
    const declared = Object.entries(component.props ?? {}).filter(
      ([name]) => !name.endsWith('Modifiers'),
    )
    props.push(...declared.map(([, prop]) => prop))
  }
  await vite.close()
  assert.deepEqual(
    warnings.filter((text) => text.includes('[VueTypes')),
    [],
  )
  const checked = props.filter((prop) => prop?.validator).length
  const share = `${Math.round((100 * checked) / props.length)}%`
  return { components: files.length, props: props.length, checked, share }
}

const folder = mkdtempSync(join(tmpdir(), 'vue-types-libraries-'))
try {
  const packages = Object.entries(LIBRARIES).map(([name, [version]]) => `${name}@${version}`)
  execSync(`npm install --silent --ignore-scripts --prefix . ${packages.join(' ')} vue@3.5`, {
    cwd: folder,
  })
  const table = {}
  for (const [name, [, sources]] of Object.entries(LIBRARIES)) {
    const root = join(folder, 'sources', name)
    cpSync(join(folder, 'node_modules', name, sources), root, { recursive: true })
    writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    table[name] = await count(root)
  }
  console.table(table)
} finally {
  rmSync(folder, { recursive: true })
}
