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
  const { page, printed, loads } = await visit(browser, url)
  await page.waitForFunction(() => document.title === 'Hydrated')
  return { url, page, printed, loads }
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

test('nuxt dev checks typed props on the server and in the browser, and follows an edit', async () => {
  // As in a new project, the tsconfig refers to files that Nuxt has yet to write.
  project.run('npm install --prefer-offline typescript@6.0 && rm -rf .nuxt')
  project.run(`cp -r "${__dirname}/fixtures/nuxt-typed/." .`)
  configure('vueTypes: { typedProps: true },')
  const { url, printed, loads } = await serve('nuxt dev --host 127.0.0.1 --port PORT')
  const problem = 'Order[] - [1].id: value "7" should be of type "Number" (got String)'
  expect(server.output).toContain(problem)
  expect(printed).toContain(`[VueTypes warn]: ${problem} in prop "orders"`)

  project.edit('shared/types/order.ts', 'id: number', 'id: string')
  const next = 'Order[] - [0].id: value "6" should be of type "String"'
  await until(
    () => printed.some((text) => text.includes(next)),
    () => printed.join('\n'),
  )
  await until(
    async () => (await fetch(url)).ok && server.output.includes(next),
    () => server.output,
  )
  expect(loads.length).toBe(1)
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
