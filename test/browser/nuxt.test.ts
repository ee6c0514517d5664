import { setTimeout } from 'node:timers/promises'
import { launchChromium, visit } from '../support/browser'
import { recipeFor } from '../support/docs'
import { Project } from '../support/project'
import { serve as startServer, until } from '../support/server'

const recipe = recipeFor('nuxt.config.mjs')
const OFFLINE = { NUXT_TELEMETRY_DISABLED: '1' }
const WARNING = 'arrayOf - [1].id: value "2" should be of type "Number" (got String) in prop "rows"'

let project, browser, server

beforeAll(async () => {
  project = new Project({ type: 'module' }).install()
  project.run(`npm install --prefer-offline nuxt@4.4.5 && cp -r "${__dirname}/fixtures/nuxt/." .`)
  browser = await launchChromium()
})
afterEach(() => {
  server?.stop()
  server = undefined
})
afterAll(async () => {
  await browser?.close()
  project.remove()
})

const configure = (settings = '') =>
  project.write(
    'nuxt.config.mjs',
    recipe.replace('modules:', `devtools: false, ${settings} modules:`),
  )

/** Starts a server on loopback, and opens its page once that has hydrated. */
async function serve(command) {
  server = await startServer(project, command, OFFLINE)
  const { url } = server
  const visited = await visit(browser, url)
  await visited.page.waitForFunction(() => document.title === 'Hydrated')
  return { url, ...visited }
}

const filesWithChecks = (folder) =>
  project.run(`grep -rl "required field" .output/${folder} || true`).split('\n').filter(Boolean)

test('nuxt build leaves no checks on the client or the server, and the page hydrates', async () => {
  configure()
  project.run('nuxt build', OFFLINE)
  expect([...filesWithChecks('public'), ...filesWithChecks('server')]).toEqual([])

  const { url, page, printed } = await serve('node .output/server/index.mjs')
  expect(await (await fetch(url)).text()).toContain('<p>Orders true 2</p>')
  expect(await (await fetch(`${url}/api/verdict`)).json()).toEqual({ verdict: true })
  await page.click('button')
  expect([await page.textContent('p'), printed]).toEqual(['Orders true 3', []])
})

test('shim: false keeps them', () => {
  configure('vueTypes: { shim: false },')
  project.run('nuxt build', OFFLINE)
  expect([filesWithChecks('public'), filesWithChecks('server')]).not.toContainEqual([])
})

test('a wrong option gets an error', () => {
  configure("vueTypes: { shim: 'no' },")
  expect(() => project.run('nuxt build', OFFLINE)).toThrow('vue-types/nuxt expects { shim: true }')
})

test('nuxt dev warns about a bad prop, on the server and in the browser', async () => {
  configure()
  const { printed } = await serve('nuxt dev --host 127.0.0.1 --port PORT')
  expect(server.output).toContain(WARNING)
  expect(printed).toContain(`[VueTypes warn]: ${WARNING}`)
})

/** What the page shows after some edits, its state, its loads, and what it has printed besides warnings of props. */
async function afterEdits({ page, printed, loads }) {
  await page.click('button')
  // The template is edited after the type. If another file changes before the template's hot update
  // has reached the page, Vue's plugin reloads the component instead of only rendering it again. That
  // happens with or without the option.
  project.edit('app/lines.ts', 'id: number', 'id: number | boolean')
  await setTimeout(500)
  project.edit('app/components/LineList.vue', 'lines:</b>', 'rows:</b>')
  await page.waitForSelector('text=rows:')
  const text = await page.textContent('#__nuxt')
  project.edit('app/lines.ts', 'id: number | boolean', 'id: number')
  await setTimeout(500)
  project.edit('app/components/LineList.vue', 'rows:</b>', 'lines:</b>')
  await page.waitForSelector('text=lines:')
  const starts = await page.evaluate(() => window.starts)
  return [
    text,
    starts,
    loads.length,
    printed.filter((one) => !/VueTypes|custom validator/.test(one)),
  ]
}

describe('nuxt dev with typed props', () => {
  let dev, page, without
  beforeAll(async () => {
    project.run('npm install --prefer-offline typescript@6.0.3')
    project.run(`cp -r "${__dirname}/fixtures/nuxt-typed/." .`)
    configure()
    const plain = await serve('nuxt dev --host 127.0.0.1 --port PORT')
    without = await afterEdits(plain)
    await plain.page.close()
    server.stop()

    // As in a new project, the tsconfig refers to files that Nuxt has yet to write.
    project.run('rm -rf .nuxt')
    configure('vueTypes: { typedProps: true },')
    page = await serve('nuxt dev --host 127.0.0.1 --port PORT')
    // It stays up for all these tests.
    ;[dev, server] = [server, undefined]
  })
  afterAll(() => dev?.stop())

  /** The warnings of one more render on the server. */
  async function onServer(path = '') {
    const start = dev.output.length
    await (await fetch(page.url + path, { headers: { accept: 'text/html' } })).text()
    await setTimeout(500)
    return dev.output.slice(start).match(/\[VueTypes.*/g) ?? []
  }

  test.each([
    ['OrderTable', 'Order[] - [1].id', 'orders'],
    ['LineList', 'Line[] - [1].id', 'lines'],
  ])('%s is checked on the server and in the browser', (name, start, prop) => {
    const warning = `[VueTypes warn]: ${start}: value "7" should be of type "Number" (got String) in prop "${prop}" of app/components/${name}.vue`
    expect(dev.output).toContain(warning)
    expect(page.printed).toContain(warning)
  })

  test('the page and its edits are as without the option, also with composables after an await', async () => {
    expect(without).toEqual([expect.stringContaining('2 / /'), expect.any(Number), 1, []])
    expect(await afterEdits(page)).toEqual(without)
  })

  test.each([
    ['an auto-imported type', 'shared/types/order.ts', 'OrderTable.vue', 'orders'],
    ['an imported type', 'app/lines.ts', 'LineTable.vue', 'rows'],
    ['a type of defineNuxtComponent', 'app/lines.ts', 'LineList.vue', 'lines'],
  ])(
    'each edit to %s is no hot update, and counts in the next render, also on the server',
    async (_kind, file, component, prop) => {
      const edits = [
        ['number', 'string', '"6"'],
        ['string', 'number', '"7"'],
      ]
      for (const [from, to, value] of [...edits, ...edits]) {
        page.updates.length = 0
        project.edit(file, `id: ${from}`, `id: ${to}`)
        await setTimeout(1500)
        page.printed.length = 0
        await page.page.click('button')
        const isOurs = (text) => text.startsWith('[VueTypes') && text.includes(`prop "${prop}"`)
        await until(
          () => page.printed.some(isOurs),
          () => page.printed.join('\n') + dev.output,
        )
        const warnings = [expect.stringContaining(`value ${value}`)]
        expect([page.printed.filter(isOurs), (await onServer()).filter(isOurs)]).toEqual([
          warnings,
          warnings,
        ])
        expect(page.updates.filter((text) => text.includes(component))).toEqual([])
      }
      expect(page.loads.length).toBe(1)
    },
  )

  test("Nuxt's own error is no fault", async () => {
    const { page: tab, printed } = await visit(browser, `${page.url}/nowhere`)
    await tab.waitForFunction(() => document.title === 'Error 404')
    const warnings = [...printed, ...(await onServer('/nowhere'))]
    expect(warnings.filter((text) => text.includes('prop "error"'))).toEqual([])
  })
})

test("a wrong option is a type error in Nuxt's config", () => {
  const errorsWith = (options) => {
    project.write(
      'nuxt.config.ts',
      `export default defineNuxtConfig({ modules: ['vue-types/nuxt'], vueTypes: ${options} })`,
    )
    return project.run('tsc --project .nuxt/tsconfig.node.json || true')
  }
  configure()
  project.run('nuxt prepare && rm nuxt.config.mjs', OFFLINE)
  expect(errorsWith("{ shim: false, typedProps: { exclude: 'old' } }")).toBe('')
  expect(errorsWith('{ shims: 1 }')).toContain("'shims' does not exist")
})
