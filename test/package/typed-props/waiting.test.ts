// What a page gets while types are being read again. TypeScript is blocked, so nothing is timed: a
// request that waited for it would never end.
import { component, TypedProject } from '../../support/typed-project'

let project
beforeEach(() => (project = new TypedProject().useBlockableTypeScript()))
afterEach(() => project.remove())

const card = (from) =>
  component(`import type { Row } from '${from}'\ndefineProps<{ rows: Row[] }>()`)

/** Runs `body` beside a server that renders `Card.vue` for each page, with the id in the URL. */
const withServer = (body) =>
  project.evaluate(`const { createServer } = await import('node:http')
    const http = createServer((request, response) => vite.middlewares(request, response, async () => {
      const id = JSON.parse(decodeURI(request.url.slice(1)))
      response.end(String((await warningsOf('/src/Card.vue', { rows: [{ id }] })).length))
    }))
    await new Promise((resolve) => http.listen(0, '127.0.0.1', resolve))
    const get = async (path, accept = '*/*') =>
      (await fetch('http://127.0.0.1:' + http.address().port + path, { headers: { accept } })).text()
    const warns = async (id) => (await get('/' + JSON.stringify(id), 'text/html')) === '1'
    try { ${body} } finally { http.close(); http.closeAllConnections() }`)

// In a config that names only the client's environment, Vite lists the server's first.
test('a page loads while the types are being read again, and gets no false warning on the server', () => {
  project.configure(undefined, "appType: 'custom', environments: { client: {} }")
  project.write('src/row.ts', 'export interface Row { id: number }')
  project.write('src/plain.ts', 'export default "plain"')
  project.write('src/Card.vue', card('./row'))
  expect(
    withServer(`const isUncertain = async () =>
        /uncertainUpTo\\W+\\d/.test(await get('/@id/__x00__virtual:vue-types/typed-props'))
      const before = await warns('a')
      await get('/src/Card.vue')
      await Promise.all(['src/row.ts', 'src/Card.vue'].map(untilWatched))
      const changed = new Set()
      vite.watcher.on('change', (file) => changed.add(file))
      fs.writeFileSync('blocked', '')
      fs.writeFileSync('src/row.ts', 'export interface Row { id: string }')
      fs.appendFileSync('src/Card.vue', '<!-- edited -->')
      await until(() => ['row.ts', 'Card.vue'].every((name) => [...changed].some((file) => file.endsWith(name))))
      const meanwhile = [await warns('a'), (await get('/src/plain.ts')).includes('plain'),
        (await get('/src/Card.vue')).includes('addChecks'), await isUncertain()]
      fs.rmSync('blocked')
      return [before, meanwhile, await until(() => warns(1)), await warns('a'), await isUncertain()]`),
  ).toEqual([true, [false, true, true, true], true, false, false])
})

test('a type outside the root is still watched after its file has been replaced', () => {
  project.configure(undefined, "root: 'app'")
  project.writeTsconfig({}, 'app/tsconfig.json')
  project.write('shared/row.ts', 'export interface Row { id: 0 }')
  project.write('app/src/Card.vue', card('../../shared/row'))
  // These renders are not page loads, so only the watcher can notice the edits.
  expect(
    withServer(`const accepts = async (id) => !(await warningsOf('/src/Card.vue', { rows: [{ id }] })).length
      const results = [await accepts(0)]
      // Node polls a path once for all of its listeners. No poll can see a state that lasts less than
      // its interval, so the test keeps each state until a poll has seen it.
      let isPresent = true
      fs.watchFile('shared/row.ts', { interval: 300, persistent: false }, ({ ino }) => (isPresent = ino > 0))
      for (const id of [1, 2, 3]) {
        fs.rmSync('shared', { recursive: true })
        await until(async () => !isPresent && !(await load('/src/Card.vue')).props.rows.validator)
        fs.mkdirSync('shared')
        fs.writeFileSync('shared/row.ts', 'export interface Row { id: ' + id + ' }')
        results.push(await until(async () => isPresent && (await accepts(id)) && !(await accepts(-1))))
      }
      return results`),
  ).toEqual([true, true, true, true])
})
