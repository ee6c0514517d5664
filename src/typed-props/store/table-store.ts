// Knows the reading of each file for as long as the facts hold. It starts the thread only if it has to.
import { dirname } from 'node:path'
import {
  hashOf,
  isTextDependency,
  pathOf,
  fingerprintOf,
  type FileDependency,
} from '../extract/fingerprint.js'
import type { WorkerReply, WorkerRequest, WorkerSetup } from '../extract/protocol.js'
import type { Cache, Knowledge } from './cache.js'
import { WorkerClient, WORKER_FILE } from './worker-client.js'

/** A server may be killed, so the cache is written when it has been quiet for this many ms. */
const SAVE_AFTER = 200

export class TableStore {
  private known: Knowledge
  private hasRead = false
  private reader?: WorkerClient
  /** Counts the changes on disk, so that an answer from before one is not kept. */
  revision = 0
  private isInDoubt = false
  private isStopped = false
  private saving?: NodeJS.Timeout
  private readonly errors = new Set<string>()
  /** Is told of the files that readings come to rest on. */
  onSources?: (files: string[]) => void
  /** Is told when a reading may have become another. */
  onChange?: () => void

  constructor(
    private readonly setup: WorkerSetup,
    private readonly warn: (message: string) => void,
    private readonly cache?: Cache,
  ) {
    this.known = cache?.load() ?? { readings: new Map(), facts: new Map() }
  }

  get root(): string {
    return this.setup.root
  }

  get isEmpty(): boolean {
    return !this.known.readings.size
  }

  get sources(): string[] {
    return [...this.known.facts.keys()].filter(isTextDependency).map(pathOf)
  }

  warmUp(): void {
    if (!this.reader) void this.ask({ kind: 'warmUp' })
  }

  /** As JSON. It is empty if the file has no component. */
  async read(file: string): Promise<string> {
    if (!this.hasRead && this.isEmpty) this.tryCacheAgain()
    this.hasRead = true
    // The watcher may not have seen an edit or a new file yet, or there is none.
    const isNews = this.hasChanged(`text ${file}`) ?? this.hasChanged(`sources ${dirname(file)}`)
    if (this.isInDoubt || isNews) this.refresh()
    const known = this.known.readings.get(file)
    if (known !== undefined) return known

    const { revision } = this
    const { reading = '', error } = await this.ask({ kind: 'read', file })
    if (error || this.isStopped) return ''
    if (revision !== this.revision) return this.read(file)
    this.known.readings.set(file, reading)
    this.saveSoon()
    return reading
  }

  /** A text that changes with the reading and with this library, if the reading is known by now. */
  versionOf(file: string): string | undefined {
    const reading = this.known.readings.get(file)
    return reading === undefined
      ? undefined
      : hashOf(fingerprintOf(`text ${WORKER_FILE}`) + reading)
  }

  /** Something may have happened on disk. Many events in a row cost one look. */
  doubt(): void {
    this.isInDoubt = true
  }

  refresh(): void {
    this.isInDoubt = false
    const { facts } = this.known
    const changed: FileDependency[] = []
    for (const [fact, stamp] of facts) {
      const now = fingerprintOf(fact)
      if (now !== stamp) changed.push(fact)
      facts.set(fact, now)
    }
    if (!changed.length) return
    this.startOver({ kind: 'refresh', changed })
    this.onChange?.()
  }

  /** From here on, readings depend only on the order in which they are asked for. */
  forget(): void {
    this.startOver({ kind: 'forget' })
  }

  async stop(): Promise<void> {
    this.isStopped = true
    if (this.saving) this.save()
    await this.reader?.stop()
  }

  /** A framework may still have been writing its types when the server started. */
  private tryCacheAgain(): void {
    const cached = this.cache?.load()
    if (!cached) return
    // What the thread has seen by now counts too, so that it is told if that has changed.
    this.known = { ...cached, facts: new Map([...cached.facts, ...this.known.facts]) }
    this.isInDoubt = true
    this.onSources?.(this.sources)
  }

  /** Nothing, for a fact that is not known. */
  private hasChanged(fact: FileDependency): boolean | undefined {
    const stamp = this.known.facts.get(fact)
    return stamp === undefined ? undefined : stamp !== fingerprintOf(fact)
  }

  private startOver(request: WorkerRequest): void {
    this.revision++
    this.known.readings.clear()
    if (this.reader) void this.ask(request)
  }

  private async ask(request: WorkerRequest): Promise<Omit<WorkerReply, 'id'>> {
    if (this.isStopped) return { facts: [] }
    this.reader ??= new WorkerClient(this.setup)
    const reply = await this.reader.ask(request)
    const { error, facts } = reply
    if (error && !this.errors.has(error)) {
      this.errors.add(error)
      const subject = request.kind === 'read' ? request.file : 'the project'
      this.warn(
        `[VueTypes warn]: typedProps could not read ${subject}, so its props are not checked: ${error}`,
      )
    }
    // Where the thread has seen something else than is known here, one of the two is out of date.
    const news = facts.filter(([fact, stamp]) => this.known.facts.get(fact) !== stamp)
    for (const [fact, stamp] of news) {
      this.known.facts.set(fact, this.known.facts.has(fact) ? 'in doubt' : stamp)
    }
    if (news.length)
      this.onSources?.(
        news
          .map(([fact]) => fact)
          .filter(isTextDependency)
          .map(pathOf),
      )
    return reply
  }

  private saveSoon(): void {
    clearTimeout(this.saving)
    if (this.cache) this.saving = setTimeout(() => this.save(), SAVE_AFTER).unref()
  }

  private save(): void {
    clearTimeout(this.saving)
    this.saving = undefined
    this.cache?.save(this.known)
  }
}
