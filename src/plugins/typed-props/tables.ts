// Serves the table of each component, and hot-updates the component when an edit changes its table.
import { unwatchFile, watchFile } from 'node:fs'
import { relative } from 'node:path'
import { toSlashes } from '../paths.js'
import { Reader, type Request, type Setup } from './reader.js'

interface Graph {
  moduleGraph: {
    getModulesByFile(file: string): Set<{ id: string | null }> | undefined
    invalidateModule(module: object): void
  }
  reloadModule(module: object): Promise<void>
}

/** The parts of Vite's dev server that are used. From Vite 6 on, each environment has a graph. */
export interface Server extends Graph {
  environments?: Record<string, Graph>
  config: { root: string; logger: { warn(message: string): void } }
  watcher: {
    add(files: string[]): unknown
    on(event: 'add' | 'change' | 'unlink', listener: (file: string) => void): unknown
    emit(event: 'all', kind: 'change', file: string): unknown
  }
}

const MAY_HOLD_TYPES = /\.([cm]?[jt]sx?|vue|json)$/

/** The checker's order of literals depends on what it has read before. */
const essenceOf = (table = 'null'): string =>
  JSON.stringify(JSON.parse(table), (key, value) =>
    key === 'values' ? value.sort() : key === 'text' ? undefined : value,
  )

export class Tables {
  private readonly reader: Reader
  /** Nuxt has one for the client and one for the server. */
  private readonly servers: Server[] = []
  private readonly served = new Map<string, string | undefined>()
  private readonly polled: string[] = []
  private readonly errors = new Set<string>()
  private refreshes = 0

  constructor(setup: Setup) {
    this.reader = new Reader(setup)
    void this.ask({ kind: 'warmUp' })
  }

  follow(server: Server): void {
    this.servers.push(server)
    for (const event of ['add', 'change', 'unlink'] as const) {
      server.watcher.on(event, (file) => {
        if (MAY_HOLD_TYPES.test(file)) void this.refresh(event !== 'change')
      })
    }
  }

  async serve(component: string): Promise<string | undefined> {
    const table = await this.ask({ kind: 'read', component })
    this.served.set(component, table)
    return table
  }

  stop(): Promise<void> {
    for (const file of this.polled) unwatchFile(file, this.onPoll)
    return this.reader.stop()
  }

  private async ask(request: Request): Promise<string | undefined> {
    const { table, sources, error } = await this.reader.ask(request)
    if (error && !this.errors.has(error)) {
      this.errors.add(error)
      const subject = request.kind === 'read' ? request.component : 'the project'
      this.servers[0]?.config.logger.warn(
        `[VueTypes warn]: typedProps could not read ${subject}, so its props are not checked: ${error}`,
      )
    }
    this.watch(
      sources.filter(
        (file) => !file.includes('/node_modules/') || file.includes('/node_modules/.cache/'),
      ),
    )
    return table
  }

  /** Vite watches its root, but not the types beside it, and Nuxt hides its generated files. */
  private watch(files: string[]): void {
    if (!files.length) return
    for (const { config, watcher } of this.servers) {
      watcher.add(files.filter((file) => relative(config.root, file).startsWith('..')))
    }
    const root = this.servers[0]?.config.root ?? ''
    const isHidden = (file: string): boolean => /(^|\/)\.\w/.test(toSlashes(relative(root, file)))
    for (const file of files.filter(isHidden)) {
      this.polled.push(file)
      watchFile(file, { interval: 300, persistent: false }, this.onPoll)
    }
    // One of them may have changed since it was read.
    void this.refresh(false)
  }

  private readonly onPoll = (): void => void this.refresh(false)

  private async refresh(hasOtherFiles: boolean): Promise<void> {
    const turn = ++this.refreshes
    await this.ask({ kind: 'refresh', hasOtherFiles })
    // One at a time, so that the requests of the page get their turn in between.
    for (const component of this.served.keys()) {
      if (turn !== this.refreshes) return
      const table = await this.ask({ kind: 'read', component })
      const served = this.served.get(component)
      if (table !== served && essenceOf(table) !== essenceOf(served)) this.update(component)
    }
  }

  private update(component: string): void {
    this.served.delete(component)
    for (const server of this.servers) {
      for (const graph of Object.values(server.environments ?? { server })) {
        for (const module of graph.moduleGraph.getModulesByFile(component) ?? []) {
          if (module.id?.includes('?vue')) continue
          graph.moduleGraph.invalidateModule(module)
          void graph.reloadModule(module)
        }
      }
      // Nuxt's server has its own cache of modules, which follows this event.
      server.watcher.emit('all', 'change', component)
    }
  }
}
