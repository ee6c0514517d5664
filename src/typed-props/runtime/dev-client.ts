// The entry of the runtime under a dev server. A table is the JSON form of one component's prop types, and
// each module brings the tables that it was served with. After the user edits a type, those are outdated. Each
// has a *revision*, a number that grows with every edit. The server says which revisions are uncertain, and
// sends the new tables. This file holds checks back in between, and then switches to the new tables.
import { HELLO_EVENT, PAUSE_EVENT, POSITION_SEPARATOR, TABLES_EVENT } from '../hmr-protocol.js'
import type { ServerStatus, TableUpdates } from '../hmr-protocol.js'
import type { Table } from '../table.js'
import { attach } from './attach.js'
import { isShimmed } from './config.js'
import { DeferredChecks } from './deferred-checks.js'
import { currentRender, type Render } from './render.js'

/** The part of Vite's `import.meta.hot` that is used. */
interface HotContext {
  on<Payload>(event: string, listener: (payload: Payload) => void): void
  send(event: string): void
}

interface FileSystem {
  existsSync(path: string): boolean
  readFileSync(path: string, encoding: 'utf8'): string
}

const STYLESHEET = /\.(css|less|s[ac]ss|styl|stylus|pcss|postcss)($|[?&])/

/** The newer tables that the server has sent. */
const updates: TableUpdates = {}

let getStatus = (): ServerStatus => ({})
let getUpdates = (): TableUpdates => updates

/** Set in a page. On the server, a check with an outdated table is skipped instead. */
let deferred: DeferredChecks | undefined

/** Connects a page to the dev server. `status` is the server's status when the page was loaded. */
export function connectToPage(hot: HotContext | undefined, status: ServerStatus): void {
  if (!hot?.send) return
  const checks = (deferred = new DeferredChecks())
  getStatus = () => status
  Object.assign(updates, status.updates)
  if (status.uncertainUpTo !== undefined) checks.waitForTables()

  hot.on<ServerStatus>(PAUSE_EVENT, ({ uncertainUpTo }) => {
    status.uncertainUpTo = uncertainUpTo
    checks.waitForTables()
  })
  hot.on<TableUpdates>(TABLES_EVENT, (changed) => {
    Object.assign(updates, changed)
    status.uncertainUpTo = undefined
    checks.onTables(Object.keys(changed))
  })
  hot.on<{ updates?: { path: string }[] }>('vite:beforeUpdate', ({ updates = [] }) =>
    checks.onUpdateStart(updates.filter(({ path }) => !STYLESHEET.test(path)).length),
  )
  hot.on('vite:afterUpdate', () => checks.onUpdateEnd())
  // A reload is an update that never ends for this page. One for an HTML file may be for another page.
  hot.on<{ path?: string }>('vite:beforeFullReload', ({ path }) => {
    if (!path?.endsWith('.html')) checks.onUpdateStart(Infinity)
  })
  hot.send(HELLO_EVENT)
}

/** Connects code that renders on the server. It reads the status once for each render. */
export function connectToStatusFile(path: string): void {
  // An import of `node:fs` would fail where the server code does not run in Node.
  const fs: FileSystem | undefined = Object(globalThis).process?.getBuiltinModule?.('node:fs')
  let latest: { render: Render; json: string; status: ServerStatus } | undefined
  function read(): string {
    try {
      return fs?.existsSync(path) ? fs.readFileSync(path, 'utf8') : '{}'
    } catch {
      // The dev server has closed, and has removed the file.
      return '{}'
    }
  }
  getStatus = () => {
    if (latest?.render !== currentRender()) {
      const json = read()
      // An unchanged file keeps its tables, so that their checks are not built again.
      const status = latest?.json === json ? latest.status : JSON.parse(json)
      latest = { render: currentRender(), json, status }
    }
    return latest.status
  }
  getUpdates = () => getStatus().updates ?? updates
}

/** A factory may define a component at each render, so each table is parsed only once. */
const parsedTables = new Map<string, Table>()

/** The transform wraps each component in a call of this function. */
export function addChecks<C>(component: C, key: string, revision: number, json: string): C {
  const own: Table = parsedTables.get(json) ?? JSON.parse(json)
  parsedTables.set(json, own)
  const { file } = own

  const currentRevision = (): number => Math.max(revision, getUpdates()[file]?.revision ?? 0)
  const isReplaced = (): boolean => currentRevision() < (getStatus().revisions?.[file] ?? 0)
  const mayBeOutdated = (): boolean =>
    isReplaced() || currentRevision() <= (getStatus().uncertainUpTo ?? -1)

  function updatedTable(): Table | undefined {
    const { tables, keysByPosition = {} } = getUpdates()[file]
    // The real key is kept, because a later edit may change the component's position.
    const positions = key.split(POSITION_SEPARATOR)
    key = positions.map((position) => keysByPosition[position]).find(Boolean) ?? key
    return tables[key]
  }

  const table = (): Table | undefined => (currentRevision() > revision ? updatedTable() : own)

  const version = { file }
  const defer = (name: string, check: () => void): boolean =>
    deferred ? deferred.add(version, name, check) : mayBeOutdated()

  deferred?.onLoad(version)
  // The page did not wait for this table. The answer to `HELLO_EVENT` has the new one.
  if (isReplaced()) deferred?.waitForTables()
  attach(component, { table, isOn: () => !isShimmed(), mayBeOutdated, defer })
  return component
}
