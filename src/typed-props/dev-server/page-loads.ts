// Nobody watches node_modules, so a type there counts from the next load of a page.
import type { Updates } from './table-sync.js'
import type { Request, Server } from './vite.js'

/** Where another server has the HTML, Vite's client is the first that a page asks for. */
const startsPage = ({ url = '', headers }: Request): boolean =>
  url.endsWith('/@vite/client') || !!headers.accept?.includes('text/html')

/** So that a new page gets no code with an old table, all requests wait for the look that it starts. */
export function followPageLoads(server: Server, updates: Updates): void {
  let looking: Promise<void> | undefined
  server.middlewares.use((request, _response, next) => {
    if (startsPage(request)) looking ??= updates.look().finally(() => (looking = undefined))
    if (looking) void looking.then(() => next())
    else next()
  })
}
