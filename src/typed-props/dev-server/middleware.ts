// Notices page loads, and gives a loading page the current status. Only the requests for our runtime
// and for components with outdated tables ever wait, and only briefly.
import { join } from 'node:path'
import { normalizePath } from '../../node/paths.js'
import { STATUS_GLOBAL } from '../hmr-protocol.js'
import { RUNTIME_ID, RUNTIME_MODULE } from './runtime-module.js'
import type { TableSync } from './table-sync.js'
import type { DevServer, DevServerConfig, HttpRequest, Middleware } from './vite.js'

const STATUS_SCRIPT = '@vue-types/status.js'

const MODULE_URL = /\.(vue|[cm]?[jt]sx?)(\?|$)/

/** Adds the script that gives a page under `bundledDev` its status, ahead of all other scripts. */
export const addStatusScript = (html: string, { base }: DevServerConfig): string =>
  html.replace('<script', `<script src="${base}${STATUS_SCRIPT}"></script>$&`)

/** Returns the files that a URL may stand for. A miss is harmless: the request then does not wait. */
function filesAt(url: string, { root, base }: DevServerConfig): string[] {
  try {
    const path = decodeURI(url.split('?')[0].replace(base, '/'))
    return [join(root, path), path.replace(/^\/@fs(\/(?=\w:))?/, '')].map(normalizePath)
  } catch {
    // The URL is malformed, which is for Vite to report.
    return []
  }
}

/**
 * Makes Vite load the runtime again, so that it holds the current status. `invalidateModule` would
 * also invalidate every component that imports the runtime.
 */
function dropCachedRuntime(server: DevServer): void {
  const { moduleGraph } = server.environments?.client ?? server
  const module = moduleGraph.getModuleById(RUNTIME_ID)
  if (module) module.transformResult = null
}

/** Returns a function that tells `sync` when a page starts to load, and while it loads modules. */
function createLoadTracker(sync: TableSync): (request: HttpRequest) => void {
  let hasSentHtml = false
  const requestedModules = new Set<string>()

  return ({ url = '', headers }) => {
    const isHtml = !!headers.accept?.includes('text/html')
    const isClient = url.endsWith('/@vite/client')
    // If another server has sent the HTML, Vite's client is the first request of the page.
    const startsPage = isHtml || (isClient && !hasSentHtml)
    if (isHtml || isClient) hasSentHtml = isHtml
    if (startsPage) {
      requestedModules.clear()
      sync.onPageLoad()
    } else if (MODULE_URL.test(url) && !requestedModules.has(url)) {
      requestedModules.add(url)
      sync.onModuleRequest()
    }
  }
}

export function createMiddleware(server: DevServer, sync: TableSync): Middleware {
  const trackLoad = createLoadTracker(sync)

  return (request, response, next) => {
    trackLoad(request)
    const { url = '' } = request
    if (url.endsWith(STATUS_SCRIPT)) {
      void sync.waitBriefly().then(() => {
        const status = JSON.stringify({ ...sync.status, updates: sync.updates })
        response.setHeader('Content-Type', 'text/javascript; charset=utf-8')
        response.setHeader('Cache-Control', 'no-store')
        response.end(`globalThis.${STATUS_GLOBAL} = ${status}`)
      })
    } else if (url.includes(RUNTIME_MODULE)) {
      void sync.waitBriefly().then(() => {
        dropCachedRuntime(server)
        next()
      })
    } else if (
      sync.state === 'updating' &&
      filesAt(url, server.config).some((file) => sync.mayBeOutdated(file))
    ) {
      void sync.waitBriefly().then(() => next())
    } else {
      next()
    }
  }
}
