/** @jest-environment node */
// The states of the dev server's synchronization, with a real store and a recording server.
import { EventEmitter } from 'node:events'
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { TableSync } from '../../src/typed-props/dev-server/table-sync'
import { until } from '../support/server'
import { StoreProject } from '../support/store'
import { component } from '../support/typed-project'

let project, sync, server, sent, invalidated, card

beforeEach(async () => {
  project = new StoreProject({
    'src/id.ts': 'export type Id = number',
    'src/other.ts': 'export const a = 1',
    'src/Card.vue': component("import type { Id } from './id'\ndefineProps<{ id: Id }>()"),
  })
  card = project.id('src/Card.vue')
  sent = []
  invalidated = []
  server = {
    config: { root: project.folder },
    watcher: new EventEmitter(),
    ws: { on() {}, send: (event, data) => sent.push([event.split(':')[1], data]) },
    moduleGraph: {
      getModuleById: (id) => ({ id }),
      invalidateModule: ({ id }) => invalidated.push(id),
    },
  }
  sync = new TableSync(project.openStore(), project.path('.cache'))
  sync.addServer(server)
  sync.onPageLoad()
  await sync.serve(card, card)
  await sync.waitUntilCurrent()
  project.extracted.length = 0
})
afterEach(async () => {
  await sync.removeServer(server)
  await project.remove()
})

function edit(file, text) {
  project.write(file, text)
  server.watcher.emit('change', project.path(file))
}

test('an edit to a type pauses the pages, and then sends the new table', async () => {
  expect([sync.state, sent]).toEqual(['current', []])
  edit('src/id.ts', 'export type Id = string')
  expect([sync.state, sent]).toEqual(['updating', [['pause', { uncertainUpTo: 0 }]]])
  await sync.waitUntilCurrent()
  expect([sync.state, invalidated]).toEqual(['current', [card]])
  expect(sent[1][1]['src/Card.vue'].tables.setup.props[0].text).toBe('string')
})

test('an edit that affects no prop resumes the pages, and invalidates no module', async () => {
  edit('src/other.ts', 'export const a = 2')
  await sync.waitUntilCurrent()
  expect([sent[1], invalidated]).toEqual([['tables', {}], []])
})

test('while an extraction is slow, a page gets the old table, which the status calls uncertain', async () => {
  const statusFile = sync.shareStatus()
  const release = project.holdExtractions()
  edit('src/id.ts', 'export type Id = string')
  sync.onPageLoad()
  await sync.waitBriefly()
  const { json, revision } = await sync.serve(card, card)
  expect([sync.state, json.includes('number')]).toEqual(['updating', true])
  expect(JSON.parse(readFileSync(statusFile, 'utf8')).uncertainUpTo).toBe(revision)

  release()
  await sync.waitUntilCurrent()
  const status = JSON.parse(readFileSync(statusFile, 'utf8'))
  expect(status.uncertainUpTo).toBeUndefined()
  expect(status.revisions['src/Card.vue']).toBeGreaterThan(revision)
})

test('while a page loads its modules, outdated ones are not invalidated', async () => {
  sync.onModuleRequest()
  const loading = setInterval(() => sync.onModuleRequest(), 10)
  edit('src/id.ts', 'export type Id = string')
  await until(
    () => sync.state === 'current',
    () => sync.state,
  )
  clearInterval(loading)
  expect([Object.keys(sent[1][1]), invalidated]).toEqual([['src/Card.vue'], []])
  sync.onPageLoad()
  expect(invalidated).toEqual([card])
})

test('a table that was extracted between two edits of one update is uncertain too', async () => {
  edit('src/id.ts', 'export type Id = string')
  await sync.store.read(card)
  const { revision } = sync.store.get(card)
  edit('src/id.ts', 'export type Id = boolean')
  sync.onPageLoad()
  expect(sync.status.uncertainUpTo).toBeGreaterThanOrEqual(revision)
})

test('serving a table that became stale during an update sends open pages one more pause', async () => {
  edit('src/id.ts', 'export type Id = string')
  const firstExtraction = sync.store.extractIfStale(card)
  edit('src/id.ts', 'export type Id = boolean')
  sync.store.scan()
  const release = project.holdExtractions()
  await firstExtraction

  const { revision } = await sync.serve(card, card)
  await sync.serve(card, card)
  release()
  const isCovered = sent.map(([event, { uncertainUpTo }]) => [event, revision <= uncertainUpTo])
  expect(isCovered).toEqual([
    ['pause', false],
    ['pause', true],
  ])
})

test('a deleted component is forgotten', async () => {
  rmSync(card)
  server.watcher.emit('unlink', card)
  await sync.waitUntilCurrent()
  edit('src/id.ts', 'export type Id = string')
  await sync.waitUntilCurrent()
  expect([project.extracted, sync.mayBeOutdated(card)]).toEqual([[], false])
})

test('closing the last server ends an update', async () => {
  edit('src/id.ts', 'export type Id = string')
  const done = sync.waitUntilCurrent()
  await sync.removeServer(server)
  await done
  expect([sync.state, sent.length]).toEqual(['stopped', 1])
})

test('the status files of servers that were killed do not pile up', async () => {
  const { pid } = spawnSync(process.execPath, ['-e', ''], { timeout: 60_000 })
  const running = `status-${process.ppid}-0-1.json`
  for (const name of [`status-${pid}-0-1.json`, running])
    project.write(`.cache/vue-types/${name}`, '{}')
  sync.shareStatus()
  await sync.removeServer(server)
  const names = readdirSync(project.path('.cache/vue-types'))
  expect(names.filter((name) => name.startsWith('status'))).toEqual([running])
})
