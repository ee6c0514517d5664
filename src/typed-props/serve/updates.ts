// Serves the reading of each file to a dev server, and hot-updates the file when an edit changes that.
import type { Reading } from '../read/protocol.js'
import type { Readings } from './readings.js'
import type { Edit, Graph, Module, Server } from './vite.js'
import { Watch } from './watch.js'

/** In this many ms, the page has asked for what Vite updates by itself, which then needs no second update. */
const SETTLE = 100

/** After a start from the cache, TypeScript loads once the page has been quiet for this many ms. */
const IDLE = 10_000

/** Where a call stands makes no difference, and the checker's order of literals depends on what it has read before. */
const essenceOf = (reading: string): string =>
  JSON.stringify(JSON.parse(reading || 'null'), (key, value) => {
    if (['text', 'start', 'end', 'hash', 'declaredIn'].includes(key)) return undefined
    return key === 'values' ? value.sort() : value
  })

const differ = (a: string, b: string): boolean => a !== b && essenceOf(a) !== essenceOf(b)

/** A style has nothing to do with it. A script may be a module of its own. */
const scriptsOf = (file: string, { moduleGraph }: Graph): Module[] =>
  [...(moduleGraph.getModulesByFile(file) ?? [])].filter(
    ({ id }) => !/\?vue&type=(?!script)/.test(id ?? ''),
  )

export class Updates {
  /** Nuxt has one for the client and one for the server. */
  private readonly servers: Server[] = []
  /** For each file, what each environment was last given. */
  private readonly served = new Map<string, Map<string, string>>()
  /** What the page is getting by an update of Vite's. */
  private readonly underway = new Map<string, string>()
  private joining: Promise<unknown> = Promise.resolve()
  private readonly watch = new Watch((file) => this.onEvent(file))
  private readonly idle?: NodeJS.Timeout
  private looking?: NodeJS.Timeout
  private isOutdated = false
  private turn = 0

  constructor(private readonly readings: Readings) {
    readings.onSources = (files) => {
      this.watch.add(files)
      // One of them may have changed since it was read.
      this.lookSoon()
    }
    readings.onChange = () => {
      this.isOutdated = true
      this.lookSoon()
    }
    if (readings.isEmpty) readings.warmUp()
    else if (!process.env.VITEST) this.idle = setTimeout(() => readings.warmUp(), IDLE).unref()
  }

  follow(server: Server): void {
    this.servers.push(server)
    this.watch.follow(server)
    this.watch.add(this.readings.sources)
  }

  async serve(file: string, environment: string): Promise<Reading | undefined> {
    this.idle?.refresh()
    const reading = await this.readings.read(file)
    this.served.set(file, (this.served.get(file) ?? new Map()).set(environment, reading))
    return reading ? JSON.parse(reading) : undefined
  }

  /**
   * Adds to Vite's update the components whose types are declared in the edited file, so that the page
   * does not render with their old checks first. No other edit has to wait for TypeScript.
   */
  async along({ file, modules, server }: Edit): Promise<Module[] | undefined> {
    // A search for the path finds it in `declaredIn`, with no need to parse each reading.
    const path = JSON.stringify(file)
    const users = [...this.served].filter(
      ([user, served]) => user !== file && served.get('client')?.includes(path),
    )
    const asked = Promise.all(users.map(([user]) => this.readings.read(user)))
    this.joining = asked
    const added = (await asked).flatMap((reading, index) => {
      const [user, served] = users[index]
      if (!differ(served.get('client') ?? reading, reading)) return []
      this.underway.set(user, reading)
      return scriptsOf(user, server)
    })
    return added.length ? [...new Set([...modules, ...added])] : undefined
  }

  stop(): Promise<void> {
    this.turn++
    this.readings.onChange = this.readings.onSources = undefined
    clearTimeout(this.idle)
    clearTimeout(this.looking)
    this.watch.stop()
    return this.readings.stop()
  }

  private graphsOf(environment?: string): Graph[] {
    return this.servers.flatMap((server) => {
      const { environments = { [environment ?? '']: server } } = server
      return environment ? (environments[environment] ?? []) : Object.values(environments)
    })
  }

  private onEvent(file?: string): void {
    this.readings.doubt()
    this.lookSoon()
    if (!file) return
    // Vite runs the importers of a file again, but from their old code unless it is told otherwise.
    for (const { moduleGraph } of this.graphsOf()) {
      const updated = new Set(moduleGraph.getModulesByFile(file))
      for (const module of updated) {
        if (this.served.has(module.file ?? '')) moduleGraph.invalidateModule(module)
        if (!module.isSelfAccepting) module.importers.forEach((importer) => updated.add(importer))
      }
    }
  }

  private lookSoon(): void {
    clearTimeout(this.looking)
    this.looking = setTimeout(() => void this.look(), SETTLE).unref()
  }

  private async look(): Promise<void> {
    await this.joining
    this.readings.refresh()
    if (!this.isOutdated) return
    this.isOutdated = false
    const turn = ++this.turn
    // One at a time, so that the requests of the page get their turn in between. By path, so by package.
    for (const file of [...this.served.keys()].sort()) {
      const reading = await this.readings.read(file)
      if (turn !== this.turn) return
      const served = this.served.get(file) ?? new Map<string, string>()
      const coming = this.underway.get(file)
      this.underway.delete(file)
      if (coming !== undefined && !differ(coming, reading)) served.set('client', reading)
      const stale = [...served].flatMap(([name, given]) => (differ(given, reading) ? name : []))
      if (stale.length) this.update(file, stale)
    }
  }

  private update(file: string, environments: string[]): void {
    for (const environment of environments) this.served.get(file)?.delete(environment)
    for (const graph of new Set(environments.flatMap((name) => this.graphsOf(name)))) {
      for (const module of scriptsOf(file, graph)) {
        graph.moduleGraph.invalidateModule(module)
        void graph.reloadModule(module)
      }
    }
    // Nuxt's server has its own cache of modules, which follows this event.
    if (environments.every((name) => name === 'client')) return
    for (const { watcher } of this.servers) watcher.emit('all', 'change', file)
  }
}
