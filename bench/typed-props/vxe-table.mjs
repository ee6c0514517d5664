// Runs `typedProps` over a library of `defineComponent` calls, and renders its table in Chromium.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createServer } from 'vite'
import vueTypes from 'vue-types/vite'
import { launchChromium } from './page.mjs'
import { percent, withSources } from './sources.mjs'

const PAGE = `<div id="app"></div><script type="module">
import { createApp, h } from 'vue'
import { config } from 'vue-types'
import * as vxe from './packages/all'

const warnings = []
config.onWarn = (text) => warnings.push(text)

async function render(props, column) {
  const data = [{ id: 1, name: 'Desk', price: 120 }, { id: 2, name: 'Lamp', price: 30 }]
  const columns = [
    { type: 'checkbox', width: 60, fixed: 'left' },
    { field: 'name', title: 'Name', editRender: { name: 'VxeInput' }, filters: [{ label: 'Desk', value: 'Desk' }] },
    { field: 'price', title: 'Price', sortable: true, align: 'right', ...column },
  ]
  const root = document.body.appendChild(document.createElement('div'))
  const toolbarConfig = { buttons: [{ code: 'save', name: 'Save', status: 'primary' }], custom: true, zoom: true }
  const formConfig = { data: { name: '' }, items: [{ field: 'name', title: 'Name', itemRender: { name: 'VxeInput' } }] }
  const all = { data, columns, toolbarConfig, formConfig, pagerConfig: { total: 2 }, editConfig: { trigger: 'click', mode: 'cell' } }
  createApp(() => [
    h(vxe.VxeGrid, { ...all, border: 'inner', size: 'small', ...props }),
    h(vxe.VxeTable, { data }, () => h(vxe.VxeColumn, columns[2])),
  ]).use(vxe).mount(root)
  await new Promise((resolve) => setTimeout(resolve, 1000))
  root.querySelectorAll('.vxe-body--column')[1].click()
  await new Promise((resolve) => setTimeout(resolve, 500))
  return { rows: root.querySelectorAll('.vxe-body--row').length, warnings: [...new Set(warnings.splice(0))] }
}

const modules = Object.values(import.meta.glob('./packages/*/src/*.ts', { eager: true })).map((one) => one.default)
const others = Object.values(import.meta.glob('./packages/*/index.ts', { eager: true })).flatMap(Object.values)
const components = [...new Set([...modules, ...others].filter((one) => typeof one?.name === 'string' && one.setup).map((one) => one.props ?? one))]
const props = components.flatMap((one) => (one.setup ? [] : Object.values(one)))
window.result = {
  components: components.length,
  props: props.length,
  checked: props.filter((prop) => prop?.validator).length,
  good: await render(),
  bad: await render({ size: 'huge', sortConfig: { defaultSort: { field: 'price', order: 'up' } } }, { align: 'middle' }),
}
</script>`

const { good, bad, ...counts } = await withSources(
  'vxe-table',
  ['packages', 'types'],
  async (root) => {
    writeFileSync(join(root, 'index.html'), PAGE)
    const server = { host: '127.0.0.1', port: 0, fs: { strict: false } }
    const vite = await createServer({
      root,
      logLevel: 'warn',
      server,
      // The sources expect the variables of Vue CLI.
      define: { 'process.env': { VUE_APP_VXE_TABLE_ENV: 'development' } },
      plugins: [vueTypes({ typedProps: true })],
    })
    const browser = await launchChromium()
    try {
      const page = await browser.newPage()
      page.on('pageerror', console.error)
      await page.goto((await vite.listen()).resolvedUrls.local[0])
      return await (await page.waitForFunction('window.result')).jsonValue()
    } finally {
      await browser.close()
      await vite.close()
    }
  },
)
console.table({ 'vxe-table': { ...counts, share: percent(counts.checked, counts.props) } })
console.log({ good, bad })
