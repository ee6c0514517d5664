// The example app in Chromium, with edits while it runs. Each test goes on from the one before.
import { launchChromium, visit } from '../support/browser'
import { root } from '../support/docs'
import { Project } from '../support/project'
import { serve, until } from '../support/server'

const TYPE = 'src/api/index.ts'
const TABLE = 'src/components/OrderTable.vue'

let project, browser, server, page, printed, loads, updates

beforeAll(async () => {
  project = new Project()
  project.run(`tar -C "${root}/examples/typed-props" --exclude node_modules -cf - . | tar -xf -`)
  project.install()
  browser = await launchChromium()
  server = await serve(project, 'npm run dev -- --port PORT')
  ;({ page, printed, loads, updates } = await visit(browser, server.url))
})
afterAll(async () => {
  server?.stop()
  await browser?.close()
  project.remove()
})

const ours = () => printed.filter((text) => text.startsWith('[VueTypes'))

/** Makes an edit, and waits for a warning that holds the text. */
async function warnsAfter(edit, text) {
  printed.length = updates.length = 0
  edit()
  await until(
    () => ours().some((warning) => warning.includes(text)),
    () => `${printed.join('\n')}\n${server.output}`,
  )
}

/** An edit to a type counts from the next render, which an edit to the app's script brings about. */
const andRender = (edit) => () => {
  edit()
  project.edit('src/App.vue', '</script>', 'void 0\n</script>')
}

test('the bad row is pointed at, and the first page is loaded once', async () => {
  await page.waitForSelector('tr')
  expect(ours()).toEqual([
    '[VueTypes warn]: Order[] - [1].id: value "7" should be of type "Number" (got String) in prop "orders" of src/components/OrderTable.vue',
  ])
  await page.waitForLoadState('networkidle')
  expect([loads.length, server.output]).toEqual([1, expect.not.stringContaining('reloading')])
})

test('an edit to a template is a hot update that keeps the component', async () => {
  await page.evaluate(() => (document.querySelector('table').isOld = true))
  project.edit(TABLE, '<tbody>', '<caption>Edited</caption><tbody>')
  await page.waitForSelector('caption')
  expect([await page.evaluate(() => document.querySelector('table').isOld), loads.length]).toEqual([
    true,
    1,
  ])
})

test("an edit to the type's own file takes effect", async () => {
  await warnsAfter(
    () =>
      project.edit(
        TYPE,
        "id: number\n  state: 'open' | 'paid'",
        "id: number | string\n  state: 'open'",
      ),
    '[0].state: value "paid"',
  )
  await page.waitForTimeout(2000)
  expect(ours()).toEqual([expect.not.stringContaining('.id')])
  expect([loads.length, updates.filter((text) => text.includes(TABLE)).length]).toEqual([1, 0])
})

test('a new file takes effect, and so does an edit to a file that holds only types', async () => {
  project.write('src/api/customer.ts', 'export interface Customer { name: string; vat: string }')
  await warnsAfter(
    () => project.edit(TYPE, '{ name: string; email?: string }', "import('./customer').Customer"),
    '"vat"',
  )
  await warnsAfter(
    andRender(() => project.edit('src/api/customer.ts', 'vat', 'city')),
    '"city"',
  )
  expect(loads.length).toBe(1)
})

test('a new component is checked, and so is an edit to its own script', async () => {
  project.write(
    'src/components/OrderCount.vue',
    '<script setup lang="ts">defineProps<{ of: { total: number } }>()</script><template><b /></template>',
  )
  await warnsAfter(() => {
    project.edit(TABLE, 'import type', "import OrderCount from './OrderCount.vue'\nimport type")
    project.edit(TABLE, 'Edited', `<OrderCount :of="{ total: 'three' }" />`)
  }, 'total: value "three" should be of type "Number"')
  await warnsAfter(
    () => project.edit('src/components/OrderCount.vue', 'number', 'boolean'),
    'total: value "three" should be of type "Boolean"',
  )
  expect(loads.length).toBe(1)
})

test('a syntax error in a type is tolerated, and its repair takes effect', async () => {
  project.save('src/api/customer.ts', 'export interface Customer { name: ')
  await warnsAfter(
    andRender(() =>
      project.save('src/api/customer.ts', 'export interface Customer { name: number }'),
    ),
    'customer.name: value "Corner Bakery"',
  )
  expect(loads.length).toBe(1)
})
