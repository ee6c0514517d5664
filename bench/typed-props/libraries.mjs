// Runs `typedProps` over the sources that two real packages ship, and counts the props that gain a check.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { validateType } from 'vue-types'
import vueTypes from 'vue-types/vite'
import { CHECKOUT } from './generate.mjs'
import { percent, withSources } from './sources.mjs'

/** For each package, its folder of sources. */
const LIBRARIES = { 'reka-ui': 'src', '@slidev/client': '.' }

/** A check counts if one of these is refused, by it or by the constructors that it leaves to Vue. */
const PROBES = [0, '', true, Symbol(), () => {}, {}, [], [Symbol()]]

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
  // With a listener, no warning is held back, and so no refusal.
  const { config } = await vite.ssrLoadModule(join(CHECKOUT, 'es/index.js'))
  config.onWarn = () => {}
  await vite.close()
  assert.deepEqual(
    warnings.filter((text) => text.includes('[VueTypes')),
    [],
  )
  const checked = props.filter((prop) => prop?.validator)
  const refusing = checked.filter(({ type, validator }) =>
    PROBES.some((probe) => !validator(probe) || validateType({ type }, probe, true) !== true),
  ).length
  const share = percent(refusing, props.length)
  return {
    components: files.length,
    props: props.length,
    checked: checked.length,
    'refuse more than null': refusing,
    share,
  }
}

const table = {}
for (const [name, sources] of Object.entries(LIBRARIES)) {
  table[name] = await withSources(name, [sources], (root) => count(join(root, sources)))
}
console.table(table)
