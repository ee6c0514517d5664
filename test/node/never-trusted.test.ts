/** @jest-environment node */
// A page never trusts a table that is older than the disk. This runs the real store, `TableSync` and
// page runtime through random orders of events. The clock is fake, and so is the worker, whose replies
// arrive when the test says so.
import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { normalizePath } from '../../src/node/paths'
import { TableSync } from '../../src/typed-props/dev-server/table-sync'
import { readText } from '../../src/typed-props/extract/fingerprint'
import { TableStore } from '../../src/typed-props/store/table-store'
import { root } from '../support/docs'
import { Project } from '../support/project'

const RUNTIME = readFileSync(`${root}/es/typed-props/served.js`, 'utf8')
const startRuntime = new Function(RUNTIME.replace(/^export (\{.*\});/m, 'return $1'))
const NAMES = ['A.vue', 'B.vue']

let project
beforeAll(() => {
  project = new Project()
  for (const name of NAMES) project.write(name, '')
  jest.useFakeTimers()
})
afterAll(() => {
  jest.useRealTimers()
  project.remove()
})

const idOf = (name) => normalizePath(project.path(name))

/** A dev server and its pages. The one required prop of each component has the type that is on disk. */
class World {
  replies = []
  /** Vite's cache of transformed modules. */
  modules = new Map()
  pages = []
  editCount = 0

  constructor() {
    this.writeType('a')
    const worker = { request: (request) => this.answer(request), stop: async () => {} }
    const store = new TableStore({ root: idOf(''), startWorker: () => worker, warn: console.warn })
    this.sync = new TableSync(store, project.path('cache'))
    this.server = {
      config: { root: idOf('') },
      watcher: new EventEmitter(),
      ws: {
        on: (_, listener) => (this.onHello = listener),
        send: (event, data) => this.pages.forEach((page) => page.send(event, data)),
      },
      moduleGraph: {
        getModuleById: (id) => ({ id }),
        invalidateModule: ({ id }) => this.modules.delete(id),
      },
    }
    this.sync.addServer(this.server)
  }

  writeType(type) {
    this.type = type
    // Each text has another length, so that no edit can be missed for its time stamp.
    project.write('type.ts', type + ' '.repeat(++this.editCount))
  }

  /** The worker reads the disk at once, and replies later, in order. */
  answer({ kind, file }) {
    if (kind !== 'extract') return Promise.resolve({ dependencies: [] })
    const { text, fingerprint } = readText(idOf('type.ts'))
    const props = [{ name: 'p', text: text.trim(), type: 0, isRequired: true }]
    const nodes = [{ kind: 'native', name: 'string' }]
    const table = { file: file.split('/').pop(), form: 'setup', isStrict: true, props, nodes }
    const json = JSON.stringify({ tables: { setup: table }, calls: [] })
    const dependencies = [[`text ${idOf('type.ts')}`, fingerprint]]
    return new Promise((resolve) => this.replies.push(() => resolve({ json, dependencies })))
  }

  edit(type) {
    this.writeType(type)
    this.server.watcher.emit('change', idOf('type.ts'))
  }

  async loadPage() {
    this.sync.onPageLoad()
    await this.sync.waitBriefly()
    const events = new EventEmitter()
    const send = (event, data) => events.emit(event, structuredClone(data))
    const page = { runtime: startRuntime(), components: [], send }
    this.pages.push(page)
    const hot = { on: (...args) => events.on(...args), send: () => this.onHello({}, page) }
    page.runtime.connectToPage(hot, structuredClone(this.sync.status))
  }

  async importComponent(name) {
    const page = this.pages.at(-1)
    if (!page) return
    const id = idOf(name)
    this.sync.onModuleRequest()
    if (!this.modules.has(id)) this.modules.set(id, await this.sync.serve(id, id))
    const { json, revision } = this.modules.get(id) ?? (await this.sync.serve(id, id))
    const table = JSON.stringify(JSON.parse(json).tables.setup)
    page.components.push(page.runtime.addChecks({ props: { p: {} } }, 'setup', revision, table))
  }

  /** A page makes a prop required only while it trusts the table. */
  typesInPages() {
    return this.pages
      .flatMap(({ components }) => components)
      .map(({ props: { p } }) =>
        p.required ? p.validator._vueTypes_derived().table.props[0].text : 'uncertain',
      )
  }
}

const action = fc.oneof(
  fc.tuple(fc.constant('edit'), fc.constantFrom('a', 'b', 'c')),
  fc.tuple(fc.constant('loadPage')),
  { weight: 2, arbitrary: fc.tuple(fc.constant('importComponent'), fc.constantFrom(...NAMES)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('reply')) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('wait'), fc.constantFrom(10, 40, 600, 1100)) },
)

test('a page trusts only current tables, and in the end it trusts them all', async () => {
  const counts = { trusted: 0, uncertain: 0 }
  const actions = fc.array(action, { minLength: 20, maxLength: 50 })
  await fc.assert(
    fc.asyncProperty(actions, async (list) => {
      const world = new World()
      async function perform([name, argument]) {
        if (name === 'reply') world.replies.shift()?.()
        else if (name !== 'wait') void world[name](argument)
        await jest.advanceTimersByTimeAsync(name === 'wait' ? argument : 0)
        for (const type of world.typesInPages()) {
          expect(['uncertain', world.type]).toContain(type)
          counts[type === 'uncertain' ? type : 'trusted']++
        }
      }
      try {
        for (const one of [['loadPage'], ...list]) await perform(one)
        for (let turn = 0; turn < 12; turn++) {
          await perform(['reply'])
          await perform(['wait', 600])
        }
        expect(world.typesInPages()).not.toContain('uncertain')
      } finally {
        await world.sync.removeServer(world.server)
      }
    }),
    { seed: 42, numRuns: 200 },
  )
  expect(Math.min(counts.trusted, counts.uncertain)).toBeGreaterThan(1000)
})
