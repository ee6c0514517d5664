import { rmSync } from 'node:fs'
import { visit } from './browser'
import { serve, until } from './server'
import { FILE_EVENTS_PLUGIN, untilConnected, untilNoticed } from './server-events'
import { TypedProject } from './typed-project'

const HEAD =
  "import { defineComponent, h, type PropType } from 'vue'\nimport type { Row } from './row'"
const PROPS = 'props: { row: Object as PropType<Row> }'
const setup = (name, head, type = 'Row') => `<script setup lang="ts">
  ${head}
  defineProps<{ row: ${type} }>()
  started('${name}')
  </script><template><p>${name} text</p></template>`

/** Each gets the prop `row`, whose `id` is a string. */
const COMPONENTS = {
  'Setup.vue': setup('Setup', "import type { Row } from './row'"),
  'Dialog.vue': setup('Dialog', "import type { Row } from './row'"),
  'Installed.vue': setup('Installed', "import type { Found } from 'engine'", 'Found<1>'),
  'Above.vue': `<template><p>Above text</p></template>
    <script lang="ts">${HEAD}\nexport default defineComponent({ ${PROPS}, setup: () => void started('Above') })</script>`,
  'Jsx.tsx': `${HEAD}\nexport default defineComponent({ ${PROPS}, setup: () => (started('Jsx'), () => <p>Jsx text</p>) })`,
  'plain.ts': `${HEAD}\nimport type { Found } from 'engine'
    const props = { row: Object as PropType<Row>, found: Object as PropType<Found<Row>> }
    export default defineComponent({ props, setup: () => (started('plain'), () => h('p')) })`,
  // Its warning shows that the checks of a render have run.
  'Last.vue': setup('Last', '', '{ id: symbol }'),
}
const FILES = Object.keys(COMPONENTS)

const MAIN = `import { createApp, h, nextTick, ref } from 'vue'
  import Mark from './Mark.vue'
  ${FILES.map((file, at) => `import C${at} from './${file}'`).join('\n')}
  window.starts = {}
  window.started = (name) => (starts[name] = (starts[name] ?? 0) + 1)
  const [turn, isOpen] = [ref(0), ref(true)]
  window.renderAgain = (opens) => (turn.value++, (isOpen.value = opens), nextTick())
  const shown = () => [${FILES.map((_, at) => `C${at}`)}].map((C) => (C !== C1 || isOpen.value) && h(C, { row: { id: '7', turn: turn.value } }))
  createApp(() => [shown(), h(Mark)]).mount('#app')`

export const rowWith = (type) => `export interface Row { id: ${type} }`
export const foundWith = (type) => `export interface Found<T> { id: ${type}; hit?: T }`

const isOurs = (text) => text.startsWith('[VueTypes')
const followsOurs = (text) => text.includes('custom validator check failed')

/** A running app with a component of each form, in a page that tells what edits do to it. */
export class EditedApp extends TypedProject {
  marks = 0

  /** The edited files that the server may not have noticed, each with the count of messages before. */
  unnoticed = new Map()

  constructor(options = '{ typedProps: true }', settings = '') {
    super({ jsx: true })
    const plugins = `plugins: [vue(), jsx(), vueTypes(${options}), ${FILE_EVENTS_PLUGIN}]`
    this.configure(options, `${plugins}, ${settings}`)
    this.writeTsconfig({ jsx: 'preserve' })
    this.write(
      'index.html',
      '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
    )
    this.write('node_modules/engine/package.json', '{ "name": "engine" }')
    this.write('node_modules/engine/index.js', "require('node:fs').readFileSync('/')")
    this.write('node_modules/engine/index.d.ts', foundWith('number'))
    this.write('src/row.ts', rowWith('number'))
    this.write('src/main.js', MAIN)
    this.write('src/Mark.vue', '<template><i id="mark-0" /></template>')
    for (const file of FILES) this.write(`src/${file}`, COMPONENTS[file])
  }

  async open(browser) {
    // A server that was killed leaves its lock.
    this.server = await serve(this, 'vite --host 127.0.0.1 --port PORT --bypass-lock')
    Object.assign(this, await visit(browser, this.server.url))
    await this.page.waitForSelector(`#mark-${this.marks}`, { state: 'attached' })
    await untilConnected(this)
    return this
  }

  /** Announces a change to a file, for `untilNoticed`. */
  expectEvent(file) {
    if (!this.unnoticed.has(file)) this.unnoticed.set(file, this.messages.length)
  }

  save(file, text) {
    this.expectEvent(file)
    super.save(file, text)
  }

  delete(file) {
    this.expectEvent(file)
    rmSync(this.path(file))
  }

  /** Waits until the server has noticed all changes. */
  async untilNoticed() {
    for (const [file, start] of this.unnoticed) await untilNoticed(this, file, start)
    this.unnoticed.clear()
  }

  /** Updates arrive in order, so all earlier ones are done when this one shows. */
  async settle() {
    await this.untilNoticed()
    this.save('src/Mark.vue', `<template><i id="mark-${++this.marks}" /></template>`)
    await this.page.waitForSelector(`#mark-${this.marks}`, { state: 'attached' })
    await this.untilNoticed()
  }

  renderAgain(isOpen = true) {
    return this.page.evaluate((opens) => window.renderAgain(opens), isOpen)
  }

  /** The components that have warned since `printed` was emptied. */
  warned() {
    const names = this.printed.filter(isOurs).map((text) => /of src\/(\w+)/.exec(text)[1])
    return [...new Set(names)].filter((name) => name !== 'Last').sort()
  }

  /** Those that warn in one more render. */
  async verdicts() {
    const earlier = this.printed.splice(0)
    await this.renderAgain()
    await until(
      () => this.printed.some((text) => text.includes('src/Last.vue')),
      () => this.printed.join('\n') + this.server.output,
    )
    // Checks that were held back run in one task, and `Last` may be the first of them. A call into
    // the page returns only after that task has ended and all of its messages have arrived.
    await this.page.evaluate(() => {})
    const warned = this.warned()
    this.printed.unshift(...earlier)
    return warned
  }

  /** All that a developer could notice, but for our warnings. */
  async state() {
    return {
      text: await this.page.textContent('#app'),
      starts: await this.page.evaluate(() => window.starts),
      loads: this.loads.length,
      printed: this.printed.filter((text) => !isOurs(text) && !followsOurs(text)),
      isOptimizing: /optimized|error/i.test(this.server.output),
    }
  }

  async close() {
    this.server?.stop()
    await this.page?.close()
    this.server = undefined
  }
}
