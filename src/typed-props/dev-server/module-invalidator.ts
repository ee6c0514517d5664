// Invalidates the modules that hold outdated tables, so that Vite transforms them again.
//
// This waits while a page is loading its modules. Vite transforms modules ahead of their requests, and
// invalidating them then would make the page wait for each one twice. The page does not need the new
// code, since it gets the new tables by message.
import { moduleGraphsOf, type DevServer } from './vite.js'

/** A page has finished loading when no module was requested or transformed for this many ms. */
const QUIET_TIME = 1000

export class ModuleInvalidator {
  /** The ids of the modules to invalidate, by file. */
  private readonly pending = new Map<string, Set<string>>()
  /** Set while a page is loading. */
  private quietTimer?: NodeJS.Timeout

  constructor(private readonly servers: Set<DevServer>) {}

  invalidate(file: string, moduleIds: Set<string>): void {
    this.pending.set(file, moduleIds)
    if (!this.quietTimer) this.flush()
  }

  onModuleRequest(): void {
    clearTimeout(this.quietTimer)
    this.quietTimer = setTimeout(() => this.flush(), QUIET_TIME).unref()
  }

  /** Invalidates all pending modules now. */
  flush(): void {
    clearTimeout(this.quietTimer)
    this.quietTimer = undefined
    for (const server of this.servers) {
      for (const [file, moduleIds] of this.pending) invalidateFile(server, file, moduleIds)
    }
    this.pending.clear()
  }
}

function invalidateFile(server: DevServer, file: string, moduleIds: Set<string>): void {
  for (const graph of moduleGraphsOf(server)) {
    for (const id of moduleIds) {
      const module = graph.getModuleById(id)
      if (module) graph.invalidateModule(module)
    }
  }
  // Nuxt's server has its own cache of modules, which listens for this event.
  server.watcher.emit('all', 'change', file)
}
