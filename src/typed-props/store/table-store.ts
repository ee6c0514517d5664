// A table is the JSON form of one component's prop types. Extracting it needs TypeScript, which takes
// seconds to load a project. So this store keeps the tables of each file, also on disk between runs,
// and starts the worker only when one is missing or out of date.
//
// The store has a *revision*: a counter of the changes to anything that TypeScript has read. Each entry
// records the revision that it was extracted at. It is *fresh* if that is still the current one, and
// *stale* otherwise. A stale entry stays available until `extractIfStale` replaces it.
//
// Every change makes all entries stale at once. The worker then names the files that it cannot have affected,
// and their entries become fresh again without an extraction. extract/programs/import-graph.ts has the rules.
import { dirname } from 'node:path'
import { hashOf, type FileDependency } from '../extract/fingerprint.js'
import type { WorkerRequest } from '../extract/protocol.js'
import type { VueCompiler } from '../extract/seen-text.js'
import type { DiskCache } from './cache.js'
import { ChangeTracker, filesIn } from './change-tracker.js'
import type { WorkerClient, WorkerResult } from './worker-client.js'

/** A server may be killed at any time, so the cache is saved after this many ms without activity. */
const SAVE_DELAY = 200

export interface StoreEntry {
  /** The file's `FileTables` as JSON, or `''` if it has no component. */
  json: string
  /** The latest revision of the store for which the tables are known to hold. */
  revision: number
  /** Set if the extraction threw. Such an entry is not saved, so that the next run tries again. */
  hasFailed?: boolean
}

export interface StoreOptions {
  root: string
  startWorker(): WorkerClient
  /** Returns Vue's compiler, to tell whether an edit has changed the script of a `.vue` file. */
  getCompiler: () => VueCompiler
  warn(message: string): void
  cache?: DiskCache
}

export class TableStore {
  /** Called when a change has been found, which has made all entries stale. */
  onChange?: () => void
  private readonly entries = new Map<string, StoreEntry>()
  private readonly changes: ChangeTracker
  private readonly extractions = new Map<string, Promise<void>>()
  private readonly reportedErrors = new Set<string>()
  private readonly filesToWatch = new Set<string>()
  private worker?: WorkerClient
  private refreshEnd = Promise.resolve()
  private needsScan = false
  private scanCount = 0
  private hasBeenUsed = false
  private isStopped = false
  private saveTimer?: NodeJS.Timeout

  constructor(private readonly options: StoreOptions) {
    this.changes = new ChangeTracker(options.getCompiler)
    this.loadCache()
  }

  get root(): string {
    return this.options.root
  }

  /** Increases whenever a change on disk is found. */
  get revision(): number {
    return this.changes.revision
  }

  get isEmpty(): boolean {
    return !this.entries.size
  }

  /** Every file that the type checker has read. */
  get files(): string[] {
    return this.changes.files
  }

  /** Returns the entry of a file, which may be stale. */
  get(file: string): StoreEntry | undefined {
    return this.entries.get(file)
  }

  isFresh(file: string): boolean {
    return this.entries.get(file)?.revision === this.revision
  }

  /** Whether the file itself has been edited since its entry was extracted. */
  wasEdited(file: string): boolean {
    return this.changes.wasEditedSince(this.entries.get(file)?.revision ?? 0, file)
  }

  /** Returns a hash of the file's tables and of the tools that made them, if they are fresh. */
  versionOf(file: string): string | undefined {
    if (!this.isFresh(file)) return
    return hashOf(`${this.options.cache?.toolsKey} ${this.entries.get(file)?.json}`)
  }

  /** Returns the files that TypeScript has read for the first time since the last call. */
  takeFilesToWatch(): string[] {
    const files = [...this.filesToWatch]
    this.filesToWatch.clear()
    return files
  }

  /** Loads TypeScript and the project in the background. */
  warmUp(): void {
    if (!this.worker) void this.request({ kind: 'warmUp' })
  }

  /** Extracts the file's tables once, unless they are fresh. An edit meanwhile leaves them stale. */
  async extractIfStale(file: string): Promise<void> {
    // A framework may still have been generating its types when the server started.
    if (!this.hasBeenUsed && this.isEmpty) this.loadCache()
    this.hasBeenUsed = true
    // The watcher may not have reported an edit or a new file yet, or there may be no watcher.
    const hasChanged =
      this.changes.differsOnDisk(`text ${file}`) ??
      this.changes.differsOnDisk(`sources ${dirname(file)}`)
    if (this.needsScan || hasChanged) this.scan()
    if (this.isFresh(file)) return
    if (!this.extractions.has(file)) this.extractions.set(file, this.extract(file))
    await this.extractions.get(file)
  }

  /** Returns the file's fresh tables as JSON, or `''` if it has no component. */
  async read(file: string): Promise<string> {
    do {
      this.scanIfRequested()
      await this.waitForUnaffected()
      await this.extractIfStale(file)
    } while (!this.isFresh(file) && !this.isStopped)
    return this.entries.get(file)?.json ?? ''
  }

  /** Resolves when the entries that the changes so far have not affected are fresh again. */
  waitForUnaffected(): Promise<void> {
    return this.refreshEnd
  }

  delete(file: string): void {
    this.entries.delete(file)
  }

  /** Notes that the disk may have changed. Many file events in a row then cost only one scan. */
  requestScan(): void {
    this.needsScan = true
  }

  scanIfRequested(): void {
    if (this.needsScan) this.scan()
  }

  /** Compares all dependencies with the disk. If one has changed, all entries become stale. */
  scan(): void {
    this.needsScan = false
    this.scanCount++
    const { revision } = this
    this.announce(this.changes.scan(), revision)
  }

  /** Makes all entries stale. The next tables depend only on the order in which they are read. */
  reset(): void {
    this.changes.invalidateAll()
    if (this.worker) void this.request({ kind: 'reset' })
  }

  async stop(): Promise<void> {
    this.isStopped = true
    if (this.saveTimer) this.saveCache()
    await this.worker?.stop()
  }

  /** Entries of the revision `before` the changes may turn out unaffected. Without it, none does. */
  private announce(changed: FileDependency[], before?: number): void {
    if (!changed.length) return
    if (this.worker) this.refreshEnd = this.refresh(changed, before)
    this.onChange?.()
  }

  private async refresh(changed: FileDependency[], before?: number): Promise<void> {
    const { revision } = this
    const files = [...this.entries.keys()]
    const { unaffected = [] } = await this.request({ kind: 'refresh', changed, files })
    for (const file of unaffected) {
      const entry = this.entries.get(file)
      if (entry && entry.revision === before) this.entries.set(file, { ...entry, revision })
    }
    if (unaffected.length) this.scheduleSave()
  }

  private async extract(file: string): Promise<void> {
    const { revision } = this
    const { json = '', error } = await this.request({ kind: 'extract', file })
    this.extractions.delete(file)
    if (this.isStopped) return
    this.entries.set(file, { json, revision, hasFailed: !!error })
    this.scheduleSave()
  }

  private scheduleSave(): void {
    clearTimeout(this.saveTimer)
    if (this.options.cache) this.saveTimer = setTimeout(() => this.saveCache(), SAVE_DELAY).unref()
  }

  private async request(request: WorkerRequest): Promise<WorkerResult> {
    if (this.isStopped) return { dependencies: [] }
    const { scanCount } = this
    const result = await (this.worker ??= this.options.startWorker()).request(request)
    if (this.isStopped) return result
    if (result.error) this.reportError(result.error, request)
    // A scan that ran during the request did not know these dependencies, and may have missed a change.
    const hasMissedScan = scanCount !== this.scanCount && result.dependencies.length > 0
    const conflicts = this.addDependencies(result.dependencies)
    if (hasMissedScan || conflicts.length || this.needsScan) this.scan()
    return result
  }

  /** Returns the dependencies that were known with another content. One of the two is out of date. */
  private addDependencies(dependencies: WorkerResult['dependencies']): FileDependency[] {
    for (const file of filesIn(dependencies.map(([dependency]) => dependency)))
      this.filesToWatch.add(file)
    const conflicts = this.changes.merge(dependencies)
    // The worker has read another text than the tables were made from, so it cannot tell what has changed.
    this.announce(conflicts)
    return conflicts
  }

  private reportError(error: string, request: WorkerRequest): void {
    if (this.reportedErrors.has(error)) return
    this.reportedErrors.add(error)
    const subject = request.kind === 'extract' ? request.file : 'the project'
    this.options.warn(
      `[VueTypes warn]: typedProps could not read ${subject}, so its props are not checked: ${error}`,
    )
  }

  /** Takes over the cached tables, unless something has changed since the last run. */
  private loadCache(): void {
    const cached = this.options.cache?.load()
    if (!cached) return
    const sinceLastRun = new ChangeTracker(this.options.getCompiler)
    sinceLastRun.merge(cached.dependencies)
    if (sinceLastRun.scan().length) return
    this.addDependencies([...sinceLastRun.fingerprints])
    const { revision } = this
    for (const { file, json } of cached.tables) this.entries.set(file, { json, revision })
  }

  private saveCache(): void {
    clearTimeout(this.saveTimer)
    this.saveTimer = undefined
    const tables = [...this.entries]
      .filter(([file, { hasFailed }]) => !hasFailed && this.isFresh(file))
      .map(([file, { json }]) => ({ file, json }))
    this.options.cache?.save({ tables, dependencies: [...this.changes.fingerprints] })
  }
}
