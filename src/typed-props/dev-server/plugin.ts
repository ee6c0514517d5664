// `typedProps` in Vite's dev server, and so under Vitest and in Nuxt.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGE_ROOT, realPath } from '../../node/paths.js'
import { toStringLiteral } from '../transform/string-literal.js'
import { CHECK_FUNCTION, mark, scriptFileOf, type Marks } from '../transform/index.js'
import type { Parser } from '../transform/syntax.js'
import type { FileTables } from '../extract/protocol.js'
import { Cache } from '../store/cache.js'
import { toExcluder } from '../store/exclude.js'
import type { Framework, TypedPropsOptions } from '../store/options.js'
import { TableStore } from '../store/table-store.js'
import { findSetup } from '../store/setup.js'
import { followPageLoads } from './page-loads.js'
import { Updates } from './table-sync.js'
import type { Config, Server } from './vite.js'
import { followVitest, importFirst, type VitestContext } from './vitest.js'

const PAGE_MODULE = 'virtual:vue-types/typed-props'
const PAGE_ID = `\0${PAGE_MODULE}`

const pageCode = (isBundled: boolean): string =>
  `${readFileSync(join(PACKAGE_ROOT, 'es/typed-props/served.js'), 'utf8')}
connect(import.meta.hot, ${isBundled})`

async function marksFor(file: string, code: string, updates: Updates): Promise<Marks | undefined> {
  const json = await updates.serve(file)
  if (!json) return
  const reading: FileTables = JSON.parse(json)
  const { revision } = updates.readings
  return {
    reading,
    head: importFirst('addChecks', CHECK_FUNCTION, PAGE_MODULE, code),
    argumentsFor: (key) =>
      `${toStringLiteral(key)}, ${revision}, ${toStringLiteral(JSON.stringify(reading.tables[key]))}`,
  }
}

/** Gives the plugin for each config. The servers of one root share what they know. */
export function serving(
  { tsconfig, exclude = [] }: TypedPropsOptions,
  framework?: Framework,
): (config: Config) => object {
  const byRoot = new Map<string, Updates>()

  function updatesFor(root: string, { cacheDir, logger }: Config): Updates {
    const known = byRoot.get(root)
    if (known?.servers.size) return known
    const setup = findSetup(root, tsconfig, framework?.tsconfig)
    const readings = new TableStore(setup, (text) => logger.warn(text), new Cache(cacheDir, setup))
    const updates = new Updates(readings)
    byRoot.set(root, updates)
    return updates
  }

  return (config) => {
    // The ids of the components are real paths.
    const root = realPath(framework?.root ?? config.root)
    const isExcluded = toExcluder(exclude, root)
    const isBundled = !!config.experimental?.bundledDev
    let updates: Updates | undefined
    let close: (() => Promise<void>) | undefined

    return {
      name: 'vue-types:serve',
      enforce: 'post',
      configureServer(server: Server) {
        updates = updatesFor(root, config)
        close = updates.follow(server)
        followPageLoads(server, updates)
      },
      configureVitest: (context: VitestContext) => followVitest(context, () => updates),
      resolveId: (id: string) => (id === PAGE_MODULE ? PAGE_ID : undefined),
      load: (id: string) => (id === PAGE_ID ? pageCode(isBundled) : undefined),
      transform(this: Parser, code: string, id: string) {
        const [file, current] = [scriptFileOf(id), updates]
        if (!file || !current || isExcluded(file)) return
        return mark(code, file, this, () => marksFor(file, code, current))
      },
      // Only a recent Vite has the second hook. It calls the first also after each bundle of `bundledDev`.
      buildEnd: () => (isBundled ? undefined : close?.()),
      closeServer: () => close?.(),
    }
  }
}
