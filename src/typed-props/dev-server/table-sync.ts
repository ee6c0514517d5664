// Keeps the tables that have been served in step with the types on disk. After an edit it extracts the
// stale tables again, sends the changed ones to open pages, and invalidates the modules that hold the
// old ones. It never reloads a page or a component.
import { existsSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { relativePath } from '../../node/paths.js'
import { HELLO_EVENT, PAUSE_EVENT, TABLES_EVENT } from '../hmr-protocol.js'
import type { ServerStatus, TableUpdates } from '../hmr-protocol.js'
import type { StoreEntry, TableStore } from '../store/table-store.js'
import { ModuleInvalidator } from './module-invalidator.js'
import { SourceWatcher } from './source-watcher.js'
import { StatusFile } from './status-file.js'
import type { DevServer } from './vite.js'

/** File events within this many ms, as from a `git checkout`, are handled together. */
const DEBOUNCE = 30

/** A page waits at most this many ms for tables that are being extracted again. */
const MAX_WAIT = 500

/** After a start from the cache, TypeScript loads once no module was requested for this many ms. */
const IDLE_DELAY = 10_000

/**
 * - `current`: every table that was served is up to date. A change on disk leads to `updating`.
 * - `updating`: pages have paused their checks. When no stale table is left, it is `current` again.
 * - `stopped`: the last server has closed.
 */
export type SyncState = 'current' | 'updating' | 'stopped'

interface ServedFile {
  /** The JSON of every version of its tables that a page or one of Vite's caches may hold. */
  versions: Set<string>
  moduleIds: Set<string>
}

export class TableSync {
  state: SyncState = 'current'
  /** Every update that has been sent, for pages that connect later. */
  readonly updates: TableUpdates = {}
  /** Nuxt has one server for the client and one for server rendering. */
  private readonly servers = new Set<DevServer>()
  private readonly invalidator = new ModuleInvalidator(this.servers)
  private readonly statusFile = new StatusFile()
  private readonly served = new Map<string, ServedFile>()
  private readonly watcher = new SourceWatcher(() => this.onFileEvent())
  private readonly idleTimer?: NodeJS.Timeout
  /** The revision of the store at which all served tables were last known to be up to date. */
  private currentRevision: number
  /** The `uncertainUpTo` that open pages were last sent. */
  private pausedUpTo = 0
  /** Resolves when the state is no longer `updating`. */
  private updating = Promise.resolve()
  /** When the latest page started to load. */
  private pageLoadedAt?: number

  constructor(readonly store: TableStore) {
    this.currentRevision = store.revision
    if (store.isEmpty) store.warmUp()
    else if (!process.env.VITEST)
      this.idleTimer = setTimeout(() => store.warmUp(), IDLE_DELAY).unref()
  }

  get status(): ServerStatus {
    const revisions = Object.entries(this.updates).map(([file, { revision }]) => [file, revision])
    return {
      uncertainUpTo: this.state === 'updating' ? this.uncertainUpTo : undefined,
      revisions: Object.fromEntries(revisions),
    }
  }

  /** Returns the path of the file in which code on the server can read the status. */
  shareStatus(): string {
    const path = this.statusFile.subscribe()
    if (this.state === 'updating' && this.hasPage) this.statusFile.write(this.status)
    return path
  }

  addServer(server: DevServer): void {
    this.servers.add(server)
    this.watcher.addServer(server)
    server.ws.on(HELLO_EVENT, (_, page) => {
      void this.updating.then(() => page.send(TABLES_EVENT, this.updates))
    })
  }

  async removeServer(server: DevServer): Promise<void> {
    if (!this.servers.delete(server) || this.servers.size) return
    this.state = 'stopped'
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
    if (this.hasPage) this.invalidator.onModuleRequest()
    const update = this.hasPage ? store.update(file) : store.read(file)
    this.startUpdateIfNeeded()
    if (!this.hasPage || !store.get(file)) await update
    else await raceWithTimer(update, store.wasEdited(file) ? MAX_WAIT : this.remainingWait())

    const entry = store.get(file)
    if (!entry) return
    const served = this.served.get(file) ?? { versions: new Set(), moduleIds: new Set() }
    this.served.set(file, served)
    served.versions.add(entry.json)
    served.moduleIds.add(moduleId)
    this.watcher.addFiles(store.takeFilesToWatch())
    if (!store.isFresh(file)) this.onStaleTable(entry)
    this.startUpdateIfNeeded()
    return entry
  }

  /** Whether the module that Vite has cached for a file may hold outdated tables. */
  mayBeOutdated(file: string): boolean {
    return this.served.has(file) && this.isOutdated(file)
  }

  /** Scans the disk, since nobody watches `node_modules`, and starts the time that the page may wait. */
  onPageLoad(): void {
    this.pageLoadedAt = performance.now()
    this.invalidator.flush()
    this.scan()
    if (this.state === 'updating') this.statusFile.write(this.status)
  }

  /** Notes that a page is still loading its modules. */
  onModuleRequest(): void {
    this.invalidator.onModuleRequest()
  }

  /** Resolves when all tables are up to date, or when the loading page has waited long enough. */
  waitBriefly(): Promise<void> {
    return raceWithTimer(this.updating, this.remainingWait())
  }

  /** Resolves when all tables are up to date, also with the files that nobody watches. */
  async waitUntilCurrent(): Promise<void> {
    this.scan()
    await this.updating
    this.invalidator.flush()
  }

  /** Whether any page has been loaded. A test runner or a script never loads one. */
  private get hasPage(): boolean {
    return this.pageLoadedAt !== undefined
  }

  /**
   * The highest revision whose tables may be outdated during an update. After several edits in one
   * update, that is every revision but the latest.
   */
  private get uncertainUpTo(): number {
    return Math.max(this.currentRevision, this.store.revision - 1)
  }

  private remainingWait(): number {
    return (this.pageLoadedAt ?? -Infinity) + MAX_WAIT - performance.now()
  }

  private scan(): void {
    this.store.scan()
    this.startUpdateIfNeeded()
  }

  /** Pauses the pages before the scan, so that the message reaches them ahead of Vite's own update. */
  private onFileEvent(): void {
    this.store.requestScan()
    if (this.served.size) this.startUpdate()
  }

  /**
   * Makes sure that open pages do not trust a stale table that is being served. If it was extracted
   * during the running update, the pause at the start of that update does not cover it.
   */
  private onStaleTable({ revision }: StoreEntry): void {
    this.startUpdate()
    if (revision > this.pausedUpTo) this.pausePages(this.uncertainUpTo)
  }

  /** The store may find a change by itself, before the watcher has reported it. */
  private startUpdateIfNeeded(): void {
    if (this.state !== 'current' || this.currentRevision === this.store.revision) return
    if (this.findOutdated().length) this.startUpdate()
    else this.currentRevision = this.store.revision
  }

  private startUpdate(): void {
    if (this.state !== 'current') return
    this.state = 'updating'
    this.pausePages(this.currentRevision)
    this.updating = this.update()
  }

  private pausePages(uncertainUpTo: number): void {
    this.pausedUpTo = uncertainUpTo
    this.broadcast(PAUSE_EVENT, { uncertainUpTo })
  }

  private async update(): Promise<void> {
    const updates: TableUpdates = {}
    this.protectServerRendering()
    await sleep(DEBOUNCE)
    while (this.state === 'updating') {
      this.store.scanIfRequested()
      const files = this.findOutdated()
      if (!files.length) return this.finishUpdate(updates)
      // One file at a time lets a page's requests in between. The order keeps each package together.
      for (const file of files.sort()) await this.updateFile(file, updates)
    }
  }

  /** Keeps code that renders on the server from checking values against outdated tables. */
  private protectServerRendering(): void {
    // A page must not wait, so its server code skips the uncertain checks.
    if (this.hasPage) return this.statusFile.write(this.status)
    // Vitest waits for `waitUntilCurrent`. A script loads the module again, and waits for its tables.
    if (process.env.VITEST) return
    this.store.scanIfRequested()
    for (const file of this.findOutdated()) this.invalidateModules(file)
  }

  private finishUpdate(updates: TableUpdates): void {
    this.state = 'current'
    this.currentRevision = this.store.revision
    Object.assign(this.updates, updates)
    if (this.hasPage) this.statusFile.write(this.status)
    this.watcher.addFiles(this.store.takeFilesToWatch())
    this.broadcast(TABLES_EVENT, updates)
  }

  private findOutdated(): string[] {
    return [...this.served.keys()].filter((file) => this.isOutdated(file))
  }

  private isOutdated(file: string): boolean {
    return !this.store.isFresh(file) || this.wasServedOtherThan(this.store.get(file)?.json, file)
  }

  private wasServedOtherThan(json: string | undefined, file: string): boolean {
    return [...(this.served.get(file)?.versions ?? [])].some((version) => version !== json)
  }

  private async updateFile(file: string, updates: TableUpdates): Promise<void> {
    const { store } = this
    const exists = existsSync(file)
    if (exists) await store.update(file)
    else store.delete(file)
    const { json, revision } = store.get(file) ?? { json: '', revision: store.revision }
    if (this.wasServedOtherThan(json, file)) {
      const tables = json ? JSON.parse(json).tables : {}
      updates[relativePath(store.root, file)] = { revision, tables }
      this.invalidateModules(file)
    }
    const served = this.served.get(file)
    if (exists && served) served.versions = new Set([json])
    else this.served.delete(file)
  }

  private invalidateModules(file: string): void {
    this.invalidator.invalidate(file, this.served.get(file)?.moduleIds ?? new Set())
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
