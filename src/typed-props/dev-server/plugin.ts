// The plugin for `typedProps` in Vite's dev server, and so also under Vitest and in `nuxt dev`.
import { realPath, relativePath } from '../../node/paths.js'
import type { FileTables } from '../extract/protocol.js'
import { toExcluder } from '../store/exclude.js'
import { createStore } from '../store/index.js'
import type { Framework, TypedPropsOptions } from '../store/options.js'
import { findSetup } from '../store/setup.js'
import { CHECK_FUNCTION, parseModule, scriptFileOf, wrapComponents } from '../transform/index.js'
import { toStringLiteral } from '../transform/string-literal.js'
import type { Parser } from '../transform/syntax.js'
import { DebugLog } from './debug-log.js'
import { isLastHook } from './hot-updates.js'
import { addStatusScript, createMiddleware } from './middleware.js'
import { guessComponents } from './position-keys.js'
import { RUNTIME_ID, RUNTIME_MODULE, runtimeCode } from './runtime-module.js'
import { TableSync } from './table-sync.js'
import type { DevServer, DevServerConfig, HookContext } from './vite.js'
import { configureVitest, importFirst, type VitestContext } from './vitest.js'

type Bundle = Record<string, { source?: unknown }>

const NAME = 'vue-types:serve'

const NO_TABLES: FileTables = { tables: {}, reports: {}, calls: [] }

/** Returns a function that creates the plugin for a config. Servers with one root share their tables. */
export function devServerPlugins(
  { tsconfig, exclude = [], debug }: TypedPropsOptions,
  framework?: Framework,
): (config: DevServerConfig) => { name: string } {
  const syncsByRoot = new Map<string, TableSync>()

  function syncFor(root: string, { cacheDir, logger }: DevServerConfig): TableSync {
    const known = syncsByRoot.get(root)
    if (known && known.state !== 'stopped') return known
    const setup = findSetup(root, tsconfig, framework?.tsconfig)
    const sync = new TableSync(
      createStore(setup, (text) => logger.warn(text), cacheDir),
      cacheDir,
    )
    syncsByRoot.set(root, sync)
    return sync
  }

  return (config) => {
    // Module ids are real paths.
    const root = realPath(framework?.root ?? config.root)
    const isExcluded = toExcluder(exclude, root)
    // `bundledDev` bundles the client. Any environment may also set `isBundled` for itself.
    const isBundled = ({ environment }: HookContext): boolean =>
      environment?.config.isBundled ?? !!config.experimental?.bundledDev
    // Vitest and Nuxt hide the logger's `info` level.
    const log = debug ? new DebugLog(root, (text) => config.logger.warn(text)) : undefined
    let sync: TableSync | undefined
    let close: (() => Promise<void> | undefined) | undefined

    async function transform(this: Parser, code: string, id: string): Promise<object | void> {
      const file = scriptFileOf(id)
      if (!file || !sync) return
      if (isExcluded(file)) return log?.skippedFile(file, code, 'excluded')
      const module = parseModule(code, file, this)
      const entry = module && (await sync.serve(file, id))
      if (!module || !entry) return log?.skippedFile(file, code, 'notFound')

      const fileTables: FileTables = entry.json ? JSON.parse(entry.json) : NO_TABLES
      const isEdited = sync.store.wasEdited(file)
      const { ranges, tables } = isEdited
        ? guessComponents(module, fileTables, relativePath(root, file))
        : { ranges: module.locate(fileTables), tables: fileTables.tables }
      if (!isEdited && !entry.json) return log?.skippedFile(file, code, 'notFound')
      if (!isEdited) log?.components(file, code, fileTables, ranges, this)
      return wrapComponents(code, ranges, {
        header: importFirst('addChecks', CHECK_FUNCTION, RUNTIME_MODULE, code),
        argumentsFor: (key) => {
          const table = toStringLiteral(JSON.stringify(tables[key]))
          return `${toStringLiteral(key)}, ${entry.revision}, ${table}`
        },
      })
    }

    return {
      name: NAME,
      enforce: 'post',
      configureServer(server: DevServer) {
        sync = syncFor(root, config)
        sync.addServer(server)
        sync.hotUpdates.watch(server)
        close = () => sync?.removeServer(server)
        server.middlewares.use(createMiddleware(server, sync))
      },
      // From Vite 6 on, the first of these replaces the second. It runs once for each environment.
      hotUpdate: {
        order: 'post',
        handler(this: HookContext, { type, server }: { type: string; server: DevServer }) {
          if (type === 'update' && isLastHook(this, server, NAME)) sync?.hotUpdates.onHandled()
        },
      },
      handleHotUpdate: { order: 'post', handler: () => sync?.hotUpdates.onHandled() },
      // A module from Vitest's cache is not transformed, so `debug` has to switch that cache off.
      configureVitest: (context: VitestContext) => configureVitest(context, () => sync, !debug),
      resolveId: (id: string) => (id === RUNTIME_MODULE ? RUNTIME_ID : undefined),
      load(this: HookContext, id: string, options?: { ssr?: boolean }) {
        if (id === RUNTIME_ID) return runtimeCode(sync, !!options?.ssr, isBundled(this))
      },
      transform,
      // A dev server calls this only for a bundled environment.
      generateBundle: {
        order: 'post',
        handler(_options: unknown, bundle: Bundle) {
          for (const [name, asset] of Object.entries(bundle)) {
            if (name.endsWith('.html') && typeof asset.source === 'string') {
              asset.source = addStatusScript(asset.source, config)
            }
          }
        },
      },
      // Only recent versions of Vite have `closeServer`. They also call `buildEnd` after each bundle.
      buildEnd(this: HookContext) {
        if (!isBundled(this)) return close?.()
      },
      closeServer: () => close?.(),
    }
  }
}
