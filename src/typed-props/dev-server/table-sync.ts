// Keeps up with the types on disk. It tells the pages of the tables that have changed, and has Vite
// forget the code that holds the old ones. It reloads nothing.
import { relative } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { toSlashes } from '../../node/paths.js'
import { ASK, PAUSE, TABLES, type News } from '../hmr-protocol.js'
import type { TableStore } from '../store/table-store.js'
import type { Server } from './vite.js'
import { Watch } from './source-watcher.js'

/** The events of this many ms, as from a checkout, cost one look at the disk. */
const SETTLE = 30

/** After a start from the cache, TypeScript loads once the page has been quiet for this many ms. */
const IDLE = 10_000

export class Updates {
  /** Nuxt has one for the client and one for the server. */
  readonly servers = new Set<Server>()
  /** For each file, the readings that a page or a cache may hold. */
  private readonly served = new Map<string, Set<string>>()
  /** All that has been sent, for a page that connects later. */
  private readonly news: News = {}
  /** The revision that the pages have been told of. */
  private told = 0
  private catchingUp?: Promise<void>
  private readonly watch = new Watch(() => this.doubt())
  private readonly idle?: NodeJS.Timeout

  constructor(readonly readings: TableStore) {
    readings.onSources = (files) => this.watch.add(files)
    readings.onChange = () => this.pause()
    if (readings.isEmpty) readings.warmUp()
    else if (!process.env.VITEST) this.idle = setTimeout(() => readings.warmUp(), IDLE).unref()
  }

  /** Gives the function to call when the server closes. */
  follow(server: Server): () => Promise<void> {
    this.servers.add(server)
    this.watch.follow(server)
    this.watch.add(this.readings.sources)
    server.ws.on(ASK, (_, page) => void this.look().then(() => page.send(TABLES, this.news)))
    return async () => {
      if (this.servers.delete(server) && !this.servers.size) await this.stop()
    }
  }

  async serve(file: string): Promise<string> {
    this.idle?.refresh()
    const reading = await this.readings.read(file)
    this.served.set(file, (this.served.get(file) ?? new Set<string>()).add(reading))
    return reading
  }

  /** Ends when all code and all pages are up to date, also with the files that nobody watches. */
  async look(): Promise<void> {
    if (!this.catchingUp) this.readings.refresh()
    await this.catchingUp
  }

  private stop(): Promise<void> {
    this.readings.onChange = this.readings.onSources = undefined
    this.served.clear()
    clearTimeout(this.idle)
    this.watch.stop()
    return this.readings.stop()
  }

  private doubt(): void {
    this.readings.doubt()
    this.pause()
  }

  /** This reaches a page before Vite's own update, which so does not have to wait for TypeScript. */
  private pause(): void {
    if (this.catchingUp || !this.served.size) return
    this.send(PAUSE)
    this.catchingUp = this.catchUp()
  }

  private async catchUp(): Promise<void> {
    const { readings } = this
    const news: News = {}
    await sleep(SETTLE)
    for (readings.refresh(); this.told !== readings.revision; readings.refresh()) {
      this.told = readings.revision
      // One at a time, so that the requests of the page get their turn in between. By path, so by package.
      for (const file of [...this.served.keys()].sort()) await this.compare(file, news)
    }
    this.catchingUp = undefined
    Object.assign(this.news, news)
    this.send(TABLES, news)
  }

  private async compare(file: string, news: News): Promise<void> {
    const { readings } = this
    const reading = await readings.read(file)
    if ([...(this.served.get(file) ?? [])].every((given) => given === reading)) return
    this.served.set(file, new Set([reading]))
    const tables = reading ? JSON.parse(reading).tables : {}
    news[toSlashes(relative(readings.root, file))] = { revision: readings.revision, tables }
    for (const server of this.servers) forget(file, server)
  }

  private send(event: string, news?: News): void {
    for (const { ws } of this.servers) ws.send(event, news)
  }
}

/** The next request for the file gets new code. */
function forget(file: string, server: Server): void {
  for (const { moduleGraph } of Object.values(server.environments ?? { server })) {
    for (const module of moduleGraph.getModulesByFile(file) ?? []) {
      if (!module.id?.includes('type=style')) moduleGraph.invalidateModule(module)
    }
  }
  // Nuxt's server has its own cache of modules, which follows this event.
  server.watcher.emit('all', 'change', file)
}
