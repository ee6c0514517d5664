// The parts of Vite that are used. The package does not depend on it.

export interface Module {
  id: string | null
  file: string | null
  importers: Set<Module>
  isSelfAccepting?: boolean
}

export interface Graph {
  moduleGraph: {
    getModulesByFile(file: string): Set<Module> | undefined
    invalidateModule(module: Module): void
  }
  reloadModule(module: Module): Promise<void>
}

export interface Config {
  root: string
  cacheDir: string
  command: string
  build: { lib?: unknown; ssr?: unknown }
  logger: { warn(message: string): void }
  plugins: object[]
}

/** From Vite 6 on, each environment has a graph. */
export interface Server extends Graph {
  environments?: Record<string, Graph>
  config: Config
  watcher: {
    add(files: string[]): unknown
    on(event: 'add' | 'change' | 'unlink', listener: (file: string) => void): unknown
    emit(event: 'all', kind: 'change', file: string): unknown
  }
}

/** What Vite is about to update for a file that has changed. */
export interface Edit {
  file: string
  modules: Module[]
  server: Server
}

export interface Chunk {
  fileName: string
  moduleIds: string[]
}

/** The `this` of a hook. */
export interface Context {
  environment?: { name: string }
  meta: { rollupVersion: string }
  resolve(id: string, importer: string): Promise<{ id: string; external?: unknown } | null>
  addWatchFile(file: string): void
  emitFile(file: { type: 'asset'; fileName: string; source: string }): unknown
}

export interface Transformed {
  code: string
  map: string | null
}
