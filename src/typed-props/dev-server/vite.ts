// The parts of Vite's types that the dev server uses. They are copied because the package does not
// depend on Vite. plugins/host-types.ts compares them with the real ones.

export interface ViteModule {
  id: string | null
  transformResult: unknown
}

export interface ViteEnvironment {
  plugins?: readonly { name: string }[]
  moduleGraph: {
    getModuleById(id: string): ViteModule | undefined
    invalidateModule(module: ViteModule): void
  }
}

export interface DevServerConfig {
  root: string
  base: string
  cacheDir: string
  logger: { warn(message: string): void }
  server: { hmr?: unknown }
  experimental?: { bundledDev?: boolean }
}

/** The `this` of a hook. It has an environment from Vite 6 on. */
export interface HookContext {
  environment?: { name: string; config: { isBundled?: boolean } }
}

export interface HotChannel {
  send(event: string, data?: unknown): void
}

export interface HttpRequest {
  url?: string
  headers: { accept?: string }
}

export interface HttpResponse {
  setHeader(name: string, value: string): unknown
  end(body: string): unknown
}

export type Middleware = (request: HttpRequest, response: HttpResponse, next: () => void) => void

/** Up to Vite 5 the server has the one module graph. From Vite 6 on, each environment has its own. */
export interface DevServer extends ViteEnvironment {
  environments?: Record<string, ViteEnvironment>
  config: DevServerConfig
  ws: HotChannel & {
    on(event: string, listener: (data: unknown, client: HotChannel) => void): unknown
  }
  middlewares: { use(handler: Middleware): unknown }
  watcher: {
    add(files: string[]): unknown
    on(event: 'add' | 'change' | 'unlink', listener: (file: string) => void): unknown
    emit(event: 'all', kind: 'change', file: string): unknown
  }
}

export const moduleGraphsOf = (server: DevServer): ViteEnvironment['moduleGraph'][] =>
  Object.values(server.environments ?? { server }).map(({ moduleGraph }) => moduleGraph)
