import { launchChromium, visit } from '../support/browser'
import { recipeFor } from '../support/docs'
import { CHECKS_MARKER } from '../support/probe'
import { testInMatrix } from '../support/matrix'
import { Project } from '../support/project'
import { serve as startServer, until } from '../support/server'
import {
  FILE_EVENTS_PLUGIN,
  untilConnected,
  untilCurrent,
  untilNoticed,
} from '../support/server-events'

const recipe = recipeFor('nuxt.config.mjs')
const OFFLINE = { NUXT_TELEMETRY_DISABLED: '1' }
const WARNING = 'arrayOf - [1].id: value "2" should be of type "Number" (got String) in prop "rows"'

let project, browser, server

beforeAll(async () => {
  project = new Project({ type: 'module' }).install('nuxt@4.4.5 typescript@6.0.3')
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

/** Replaces all of the project's files with a fixture and a config. */
function configure(settings = '', fixture = 'nuxt') {
  project.clear().copy(`${__dirname}/fixtures/${fixture}`)
  project.write(
    'nuxt.config.mjs',
    recipe.replace('modules:', `devtools: false, ${settings} modules:`),
  )
}

async function openPage(url) {
  const visited = await visit(browser, url)
  await visited.page.waitForFunction(() => document.title === 'Hydrated')
  return { url, ...visited }
}

/** Starts a server on loopback, and opens its page once that has hydrated. */
async function serve(command) {
  server = await startServer(project, command, OFFLINE)
  return openPage(server.url)
}

const filesWithChecks = (folder) =>
  project.run(`grep -rl ${CHECKS_MARKER} .output/${folder} || true`).split('\n').filter(Boolean)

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

testInMatrix('shim: false keeps them', () => {
  configure('vueTypes: { shim: false },')
  project.run('nuxt build', OFFLINE)
  expect([filesWithChecks('public'), filesWithChecks('server')]).not.toContainEqual([])
})

test('a wrong option gets an error', () => {
  configure("vueTypes: { shim: 'no' },")
  expect(() => project.run('nuxt build', OFFLINE)).toThrow('vue-types/nuxt expects { shim: true }')
})

test('nuxt dev warns about a bad prop and groups its repeats, on the server and in the browser', async () => {
  configure()
  project.write('app/plugins/warnings.js', recipeFor('app/plugins/warnings.js'))
  project.edit('app/app.vue', '<OrderList', '<OrderList v-for="n in 200"')
  const { printed } = await serve('nuxt dev --host 127.0.0.1 --port PORT')
  const COUNT = '199 more like it in prop "rows" of <OrderList>'
  for (const getOutput of [() => server.output, () => printed.join('\n')]) {
    await until(() => getOutput().includes(COUNT), getOutput)
    expect(getOutput()).toContain(`${WARNING}\n  at <OrderList>`)
  }
  // Nuxt also shows the server's log in the browser.
  expect(printed.filter((text) => /^\[Vue.*"rows"/.test(text))).toHaveLength(2)
})

/** What the page shows after some edits, its state, its loads, and what it has printed besides warnings of props. */
async function afterEdits(visited) {
  const { page, printed, loads, messages } = visited
  async function editType(from, to) {
    const start = messages.length
    project.edit('app/lines.ts', from, to)
    await untilNoticed(visited, 'app/lines.ts', start)
  }
  await untilConnected(visited)
  await page.click('button')
  // The template is edited after the type. If another file changes before the template's hot update
  // has reached the page, Vue's plugin reloads the component instead of only rendering it again. That
  // happens with or without the option.
  await editType('id: number', 'id: number | boolean')
  project.edit('app/components/LineList.vue', 'lines:</b>', 'rows:</b>')
  await page.waitForSelector('text=rows:')
  const text = await page.textContent('#__nuxt')
  await editType('id: number | boolean', 'id: number')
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
  const SETTINGS = `vite: { plugins: [${FILE_EVENTS_PLUGIN}] },`
  let dev, page, without, atStart
  beforeAll(async () => {
    configure(SETTINGS, 'nuxt-typed')
    const plain = await serve('nuxt dev --host 127.0.0.1 --port PORT')
    without = await afterEdits(plain)
    await plain.page.close()
    server.stop()

    // As in a new project, the tsconfig refers to files that Nuxt has yet to write.
    configure(`${SETTINGS} vueTypes: { typedProps: true },`, 'nuxt-typed')
    const first = await serve('nuxt dev --host 127.0.0.1 --port PORT')
    // It stays up for all these tests. Each opens a page of its own, and undoes its edits.
    ;[dev, server] = [server, undefined]
    await untilCurrent(first)
    await until(
      () => first.printed.some((text) => text.startsWith('[VueTypes')),
      () => dev.output,
    )
    await first.page.evaluate(() => {})
    await first.page.close()
    atStart = { output: dev.output, printed: first.printed }
  })
  afterEach(() => page?.page.close())
  afterAll(() => dev?.stop())

  /** The warnings of one more render on the server. */
  async function onServer(path = '') {
    const start = dev.output.length
    await (await fetch(dev.url + path, { headers: { accept: 'text/html' } })).text()
    const mark = await (await fetch(`${dev.url}/api/mark`)).text()
    await until(
      () => dev.output.includes(mark),
      () => dev.output,
    )
    return dev.output.slice(start).match(/\[VueTypes.*/g) ?? []
  }

  test.each([
    ['OrderTable', 'Order[] - [1].id', 'orders'],
    ['LineList', 'Line[] - [1].id', 'lines'],
  ])('%s is checked on the server and in the browser', (name, start, prop) => {
    const warning = `[VueTypes warn]: ${start}: value "7" should be of type "Number" (got String) in prop "${prop}" of app/components/${name}.vue`
    expect(atStart.output).toContain(warning)
    expect(atStart.printed).toContain(warning)
  })

  test('the page and its edits are as without the option, also with composables after an await', async () => {
    expect(without).toEqual([expect.stringContaining('2 / /'), expect.any(Number), 1, []])
    page = await openPage(dev.url)
    expect(await afterEdits(page)).toEqual(without)
  })

  test.each([
    ['an auto-imported type', 'shared/types/order.ts', 'OrderTable.vue', 'orders'],
    ['an imported type', 'app/lines.ts', 'LineTable.vue', 'rows'],
    ['a type of defineNuxtComponent', 'app/lines.ts', 'LineList.vue', 'lines'],
  ])(
    'each edit to %s is no hot update, and counts in the next render, also on the server',
    async (_kind, file, component, prop) => {
      page = await openPage(dev.url)
      await untilCurrent(page)
      const edits = [
        ['number', 'string', '"6"'],
        ['string', 'number', '"7"'],
      ]
      for (const [from, to, value] of [...edits, ...edits]) {
        page.updates.length = 0
        const start = page.messages.length
        project.edit(file, `id: ${from}`, `id: ${to}`)
        await untilNoticed(page, file, start)
        await untilCurrent(page, start)
        page.printed.length = 0
        await page.page.click('button')
        const isOurs = (text) => text.startsWith('[VueTypes') && text.includes(`prop "${prop}"`)
        await until(
          () => page.printed.some(isOurs),
          () => page.printed.join('\n') + dev.output,
        )
        const warnings = [expect.stringContaining(`value ${value}`)]
        // Nuxt may write its own types again after an edit, and the server skips its checks meanwhile.
        let fromServer
        await until(
          async () => (fromServer = (await onServer()).filter(isOurs)).length,
          () => dev.output,
        )
        expect([page.printed.filter(isOurs), fromServer]).toEqual([warnings, warnings])
        expect(page.updates.filter((text) => text.includes(component))).toEqual([])
      }
      expect(page.loads.length).toBe(1)
    },
  )

  test("Nuxt's own error is no fault", async () => {
    page = await visit(browser, `${dev.url}/nowhere`)
    await page.page.waitForFunction(() => document.title === 'Error 404')
    const warnings = [...page.printed, ...(await onServer('/nowhere'))]
    expect(warnings.filter((text) => text.includes('prop "error"'))).toEqual([])
  })
})

testInMatrix("a wrong option is a type error in Nuxt's config", () => {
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
