import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { compileScript, parse } from 'vue3.6/compiler-sfc'
import { builds, full } from '../support/builds'
import { warningsOf } from '../support/console'
import { loadModule } from '../support/load'

// Vapor mode has no CommonJS build, and its browser build greets the console.
jest.spyOn(console, 'info').mockImplementation()
const folder = dirname(require.resolve('vue3.6/package.json'))
const vue = loadModule(readFileSync(join(folder, 'dist/vue.runtime-with-vapor.esm-browser.js')))

const source = `
<script setup vapor>
import VueTypes, { arrayOf, integer, oneOfType, shape } from 'vue-types'

defineProps({
  title: VueTypes.string.def('Orders'),
  wide: oneOfType([Boolean, String]),
  rows: arrayOf(shape({ id: integer().isRequired })).def([]),
})
</script>

<template><p>{{ title }} {{ wide }} {{ rows.length }}</p></template>`

test.each(builds)('a Vapor component renders with the %s build', (_name, build) => {
  const { content } = compileScript(parse(source).descriptor, { id: 'a', inlineTemplate: true })
  const Orders = loadModule(content, { vue, 'vue-types': build }).default
  function render(props) {
    const page = document.createElement('div')
    const warnings = warningsOf(() => vue.createVaporApp(Orders, props).mount(page))
    return [page.textContent, warnings]
  }

  expect(Orders.__vapor).toBe(true)
  expect(render({})).toEqual(['Orders false 0', []])
  expect(render({ wide: '', rows: vue.reactive([{ id: vue.ref(1) }, { id: '2' }]) })).toEqual([
    'Orders true 2',
    build === full ? [expect.stringMatching(/^arrayOf - \[1\]\.id: value "2"/)] : [],
  ])
})
