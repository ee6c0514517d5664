// The example app in Chromium, with edits while it runs.
import { join } from 'node:path'
import { launchChromium, visit } from '../support/browser'
import { root } from '../support/docs'
import { Project } from '../support/project'
import { serve, until } from '../support/server'
import { untilCurrent } from '../support/server-events'

const EXAMPLE = join(root, 'examples/typed-props')
const TYPE = 'src/api/index.ts'
const TABLE = 'src/components/OrderTable.vue'

let project, browser, server, visited, page, printed, loads, updates

beforeAll(async () => {
  project = new Project().copy(EXAMPLE).install()
  browser = await launchChromium()
})
beforeEach(async () => {
  project.clear().copy(EXAMPLE).run('rm -rf node_modules/.vite')
  server = await serve(project, 'npm run dev -- --port PORT')
  visited = await visit(browser, server.url)
  ;({ page, printed, loads, updates } = visited)
  await page.waitForSelector('tr')
  await untilCurrent(visited)
})
afterEach(async () => {
  await page?.close()
  server?.stop()
})
afterAll(async () => {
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
  // A second warning of that edit would come before the warning of this one.
  project.edit(TYPE, "state: 'open'", "state: 'paid'")
  await until(
    () => ours().some((warning) => warning.includes('state: value "open"')),
    () => printed.join('\n'),
  )
  expect(ours()).toEqual(Array(2).fill(expect.not.stringContaining('.id')))
  expect([loads.length, updates.filter((text) => text.includes(TABLE)).length]).toEqual([1, 0])
})

async function addCustomerType() {
  project.write('src/api/customer.ts', 'export interface Customer { name: string; vat: string }')
  await warnsAfter(
    () => project.edit(TYPE, '{ name: string; email?: string }', "import('./customer').Customer"),
    '"vat"',
  )
}

test('a new file takes effect, and so does an edit to a file that holds only types', async () => {
  await addCustomerType()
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
    project.edit(
      TABLE,
      '<tbody>',
      `<caption><OrderCount :of="{ total: 'three' }" /></caption><tbody>`,
    )
  }, 'total: value "three" should be of type "Number"')
  await warnsAfter(
    () => project.edit('src/components/OrderCount.vue', 'number', 'boolean'),
    'total: value "three" should be of type "Boolean"',
  )
  expect(loads.length).toBe(1)
})

test('a syntax error in a type is tolerated, and its repair takes effect', async () => {
  await addCustomerType()
  const start = visited.messages.length
  project.save('src/api/customer.ts', 'export interface Customer { name: ')
  await untilCurrent(visited, start)
  await warnsAfter(
    andRender(() =>
      project.save('src/api/customer.ts', 'export interface Customer { name: number }'),
    ),
    'customer.name: value "Corner Bakery"',
  )
  expect(loads.length).toBe(1)
})
