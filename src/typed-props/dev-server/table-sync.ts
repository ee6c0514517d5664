// A table is the JSON form of one component's prop types, and each served module holds its own. When
// the user changes `id: number` to `id: string`, the open page still has the old table, and would warn
// about valid data. This file keeps the served tables in step with the types on disk, without reloading
// a page or a component.
//
// Its rule is that **a page never trusts a table that is older than the disk**. Each table has the
// revision of the store that it was extracted at, and pages are told up to which revision tables are
// *uncertain*. They hold those checks back. An *update* then extracts the affected tables again, sends the
// changed ones, invalidates the modules that hold the old ones, and ends the uncertainty.
import { existsSync } from 'node:fs'
import { relativePath } from '../../node/paths.js'
import { HELLO_EVENT, PAUSE_EVENT, TABLES_EVENT } from '../hmr-protocol.js'
import type { ServerStatus, TableUpdates } from '../hmr-protocol.js'
import type { StoreEntry, TableStore } from '../store/table-store.js'
import { HotUpdates } from './hot-updates.js'
import { ModuleInvalidator } from './module-invalidator.js'
import { withPositionKeys } from './position-keys.js'
import { SourceWatcher } from './source-watcher.js'
import { StatusFile } from './status-file.js'
import type { DevServer } from './vite.js'

/** File events within this many ms, as from a `git checkout`, are handled together. */
const DEBOUNCE = 30

/** A page waits at most this many ms for tables that are being extracted again. */
const MAX_WAIT = 500

/** After a start from the cache, TypeScript loads once no module was requested for this many ms. */
const IDLE_DELAY = 10_000

interface ServedFile {
  /** The JSON of every version of its tables that a page or one of Vite's caches may hold. */
  versions: Set<string>
  moduleIds: Set<string>
}

export class TableSync {
  /** Every change that has been sent, for pages that connect later. */
  readonly updates: TableUpdates = {}
  readonly hotUpdates = new HotUpdates()
  /** Nuxt has one server for the client and one for server rendering. */
  private readonly servers = new Set<DevServer>()
  private readonly invalidator = new ModuleInvalidator(this.servers)
  private readonly statusFile: StatusFile
  private readonly served = new Map<string, ServedFile>()
  private readonly watcher = new SourceWatcher(() => this.onFileEvent())
  private readonly idleTimer?: NodeJS.Timeout
  private isStopped = false
  private hasServerBundle = false
  /** Set while an update runs. Tables up to this revision may be older than the disk. */
  private uncertainUpTo?: number
  /** Resolves when the latest update has ended. */
  private updateEnd = Promise.resolve()
  /** When the latest page started to load. A test runner or a script never loads one. */
  private pageLoadedAt?: number

  constructor(
    readonly store: TableStore,
    cacheDir: string,
  ) {
    this.statusFile = new StatusFile(cacheDir)
    // The store may find a change by itself, before the watcher has reported it.
    store.onChange = () => this.markUncertain(store.revision - 1)
    if (store.isEmpty) store.warmUp()
    else if (!process.env.VITEST)
      this.idleTimer = setTimeout(() => store.warmUp(), IDLE_DELAY).unref()
  }

  /** It is `stopped` once the last server has closed. */
  get state(): 'current' | 'updating' | 'stopped' {
    if (this.isStopped) return 'stopped'
    return this.uncertainUpTo === undefined ? 'current' : 'updating'
  }

  get status(): ServerStatus {
    const revisions = Object.entries(this.updates).map(([file, { revision }]) => [file, revision])
    return { uncertainUpTo: this.uncertainUpTo, revisions: Object.fromEntries(revisions) }
  }

  /**
   * Returns the path of the file in which code on the server can read the status. The modules of a
   * bundle cannot be invalidated, so for a bundle the file also holds the changed tables.
   */
  shareStatus(isBundled = false): string {
    this.hasServerBundle ||= isBundled
    return this.statusFile.open(this.sharedStatus)
  }

  addServer(server: DevServer): void {
    this.servers.add(server)
    this.watcher.addServer(server)
    server.ws.on(HELLO_EVENT, (_, page) => {
      // An update may have started since the page got its status.
      const { uncertainUpTo } = this
      if (uncertainUpTo !== undefined) page.send(PAUSE_EVENT, { uncertainUpTo })
      void this.updateEnd.then(() => page.send(TABLES_EVENT, this.updates))
    })
  }

  async removeServer(server: DevServer): Promise<void> {
    if (!this.servers.delete(server) || this.servers.size) return
    this.isStopped = true
    clearTimeout(this.idleTimer)
    this.watcher.stop()
    this.statusFile.remove()
    await this.store.stop()
  }

  /**
   * Returns the tables to put into a module. If extracting them again takes long, it returns the stale
   * ones, and the page gets the new ones later. Without a page, or without old tables, it waits.
   */
  async serve(file: string, moduleId: string): Promise<StoreEntry | undefined> {
    const { store } = this
    this.idleTimer?.refresh()
    if (this.pageLoadedAt === undefined) {
      await store.read(file)
    } else {
      this.invalidator.onModuleRequest()
      const extraction = store.extractIfStale(file)
      const wait = store.wasEdited(file) ? MAX_WAIT : this.remainingWait()
      await (store.get(file) ? raceWithTimer(extraction, wait) : extraction)
    }

    const entry = store.get(file)
    if (!entry) return
    const served = this.served.get(file) ?? { versions: new Set(), moduleIds: new Set() }
    this.served.set(file, served)
    served.versions.add(entry.json)
    served.moduleIds.add(moduleId)
    this.watcher.addFiles(store.takeFilesToWatch())
    if (!store.isFresh(file)) this.markUncertain(store.revision - 1)
    return entry
  }

  /** Whether the module that Vite has cached for a file may hold outdated tables. */
  mayBeOutdated(file: string): boolean {
    if (!this.served.has(file)) return false
    return !this.store.isFresh(file) || this.wasServedOtherThan(this.store.get(file)?.json, file)
  }

  /** Scans the disk, since nobody watches `node_modules`, and starts the time that the page may wait. */
  onPageLoad(): void {
    this.pageLoadedAt = performance.now()
    this.invalidator.flush()
    this.store.scan()
  }

  /** Notes that a page is still loading its modules. */
  onModuleRequest(): void {
    this.invalidator.onModuleRequest()
  }

  /** Resolves when all tables are up to date, or when the loading page has waited long enough. */
  waitBriefly(): Promise<void> {
    return raceWithTimer(this.updateEnd, this.remainingWait())
  }

  /** Resolves when all tables are up to date, also with the files that nobody watches. */
  async waitUntilCurrent(): Promise<void> {
    this.store.scan()
    await this.updateEnd
    this.invalidator.flush()
  }

  private get sharedStatus(): ServerStatus {
    return this.hasServerBundle ? { ...this.status, updates: this.updates } : this.status
  }

  private remainingWait(): number {
    return (this.pageLoadedAt ?? -Infinity) + MAX_WAIT - performance.now()
  }

  /**
   * Tells the pages before the scan, so that the message reaches them ahead of Vite's own update. Until
   * the scan, even the tables of the current revision are uncertain.
   */
  private onFileEvent(): void {
    this.store.requestScan()
    this.markUncertain(this.store.revision)
  }

  /** Stops pages and server code from trusting the tables up to a revision, and starts an update. */
  private markUncertain(revision: number): void {
    if (this.isStopped || !this.served.size || revision <= (this.uncertainUpTo ?? -1)) return
    const isUpdating = this.state === 'updating'
    this.uncertainUpTo = revision
    this.broadcast(PAUSE_EVENT, { uncertainUpTo: revision })
    this.statusFile.write(this.sharedStatus)
    if (!isUpdating) this.updateEnd = this.runUpdate()
  }

  private async runUpdate(): Promise<void> {
    const changed: TableUpdates = {}
    await new Promise((resolve) => setTimeout(resolve, DEBOUNCE))
    while (!this.isStopped) {
      if (this.pageLoadedAt !== undefined) await this.hotUpdates.waitUntilSent()
      this.store.scanIfRequested()
      const files = [...this.served.keys()].filter((file) => this.mayBeOutdated(file))
      if (!files.length) return this.finishUpdate(changed)
      await this.store.waitForUnaffected()
      // One file at a time lets a page's requests in between. The order keeps each package together.
      for (const file of files.sort()) {
        if (this.mayBeOutdated(file)) await this.replaceTables(file, changed)
      }
    }
  }

  private finishUpdate(changed: TableUpdates): void {
    this.uncertainUpTo = undefined
    Object.assign(this.updates, changed)
    this.statusFile.write(this.sharedStatus)
    this.watcher.addFiles(this.store.takeFilesToWatch())
    this.broadcast(TABLES_EVENT, changed)
  }

  private wasServedOtherThan(json: string | undefined, file: string): boolean {
    return [...(this.served.get(file)?.versions ?? [])].some((version) => version !== json)
  }

  /** Extracts a file's tables again, and adds them to `changed` if others have been served. */
  private async replaceTables(file: string, changed: TableUpdates): Promise<void> {
    const { store } = this
    const exists = existsSync(file)
    if (exists) await store.extractIfStale(file)
    else store.delete(file)
    const { json, revision } = store.get(file) ?? { json: '', revision: store.revision }
    const served = this.served.get(file)
    if (served && this.wasServedOtherThan(json, file)) {
      const tables = json ? withPositionKeys(JSON.parse(json)) : { tables: {} }
      changed[relativePath(store.root, file)] = { revision, ...tables }
      this.invalidator.invalidate(file, served.moduleIds)
    }
    if (exists && served) served.versions = new Set([json])
    else this.served.delete(file)
  }

  private broadcast(event: string, data: ServerStatus | TableUpdates): void {
    for (const { ws } of this.servers) ws.send(event, data)
  }
}

/** Resolves when the promise does, or after `ms`, whichever comes first. */
function raceWithTimer(promise: Promise<unknown>, ms: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.max(ms, 0))
    void promise.then(() => (clearTimeout(timer), resolve()))
  })
}
