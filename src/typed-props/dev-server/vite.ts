// The parts of Vite that are used. The package does not depend on it.

export interface Module {
  id: string | null
}

export interface Graph {
  moduleGraph: {
    getModulesByFile(file: string): Set<Module> | undefined
    invalidateModule(module: Module): void
  }
}

export interface Config {
  root: string
  cacheDir: string
  logger: { warn(message: string): void }
  experimental?: { bundledDev?: boolean }
}

export interface Channel {
  send(event: string, data?: unknown): void
}

export interface Request {
  url?: string
  headers: { accept?: string }
}

/** From Vite 6 on, each environment has a graph. */
export interface Server extends Graph {
  environments?: Record<string, Graph>
  config: Config
  ws: Channel & { on(event: string, listener: (data: unknown, client: Channel) => void): unknown }
  middlewares: {
    use(handler: (request: Request, response: unknown, next: () => void) => void): unknown
  }
  watcher: {
    add(files: string[]): unknown
    on(event: 'add' | 'change' | 'unlink', listener: (file: string) => void): unknown
    emit(event: 'all', kind: 'change', file: string): unknown
  }
}
