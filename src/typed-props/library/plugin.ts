// The plugin for `library: true`. It uses only Rollup's hooks, and so serves Vite, Rollup, Rolldown and
// tsdown. Each config gets a plugin object of its own, which holds the state of its current build.
import { existsSync } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import { realPath } from '../../node/paths.js'
import { createStore } from '../store/index.js'
import type { TypedPropsOptions } from '../store/options.js'
import { findSetup } from '../store/setup.js'
import { LibraryBuild, type BuildResult } from './build.js'
import { canHoldChecks, finishChunk } from './chunks.js'
import { guardCode, NODE_ENV, NODE_ENV_PLACEHOLDER, restoreLicense } from './guard.js'
import type { InputOptions, OutputBundle, OutputOptions } from './rollup.js'
import type { PluginContext, RenderedChunk } from './rollup.js'
import { SharedStore } from './shared-store.js'

export const LIBRARY_PLUGIN = 'vue-types:library'

/** What differs between the tools. */
export interface LibraryHost {
  /** Returns `undefined` if the build is not a library's. */
  inspect(
    options: InputOptions,
    context: PluginContext,
  ): Promise<{ root: string; hidesNodeEnv: boolean } | undefined>
  printSummary(text: string, context: PluginContext): void
  printDebug(text: string, context: PluginContext): void
}

async function findEntryFolder(
  { input }: InputOptions,
  context: PluginContext,
): Promise<string | undefined> {
  const [first] = Object.values(input)
  const entry = first && (await context.resolve(first, undefined, { isEntry: true }))?.id
  return entry && isAbsolute(entry) ? dirname(entry) : undefined
}

/** A file that holds only types is not a module of the build, so watch mode has to be told about it. */
function watchTypeFiles(files: string[], context: PluginContext): void {
  // The Rollup 3 of Vite 4 throws for a file that is added this late.
  if (context.meta.rollupVersion.startsWith('3.')) return
  for (const file of files) {
    if (!file.includes('/node_modules/') && existsSync(file)) context.addWatchFile(file)
  }
}

/** Returns a function that creates the plugin for a config. Builds with one root share their tables. */
export function libraryPlugins({
  tsconfig,
  exclude = [],
  debug,
}: TypedPropsOptions): (host: LibraryHost) => { name: string } {
  const storesByRoot = new Map<string, SharedStore>()
  /** Rolldown builds once for each format. This keeps it from printing the same report each time. */
  const printedReports = new Set<string>()

  function storeFor(root: string, context: PluginContext): SharedStore {
    const known = storesByRoot.get(root)
    if (known && !known.isClosed) return known
    const setup = { ...findSetup(root, tsconfig), isLibrary: true }
    const store = new SharedStore(createStore(setup, (text) => context.warn(text)))
    storesByRoot.set(root, store)
    return store
  }

  return (host) => {
    let build: LibraryBuild | undefined
    let starting: Promise<void> | undefined
    let hidesNodeEnv = false

    function isRepeated(report: string, { meta }: PluginContext): boolean {
      const key = `${build?.guardId} ${report}`
      const wasPrinted = !!meta.rolldownVersion && printedReports.has(key)
      printedReports.add(key)
      return wasPrinted
    }

    function print({ summary, warnings, debugLines }: BuildResult, context: PluginContext): void {
      if (isRepeated([summary, ...warnings].join(), context)) return
      if (debug) for (const line of debugLines()) host.printDebug(line, context)
      for (const warning of warnings) context.warn(warning)
      host.printSummary(summary, context)
    }

    async function start(options: InputOptions, context: PluginContext): Promise<void> {
      // A tool may skip `buildEnd` after a failure.
      build?.abort()
      build = undefined
      const library = await host.inspect(options, context)
      if (!library) return
      // Module ids are real paths.
      const root = realPath(library.root)
      const entryFolder = (await findEntryFolder(options, context)) ?? root
      build = new LibraryBuild(root, entryFolder, [exclude].flat(), storeFor(root, context))
      hidesNodeEnv = library.hidesNodeEnv
    }

    return {
      name: LIBRARY_PLUGIN,
      buildStart(this: PluginContext, options: InputOptions) {
        return (starting = start(options, this))
      },
      watchChange: () => printedReports.clear(),
      resolveId: {
        order: 'pre',
        handler: (id: string) => (id === build?.guardId ? id : undefined),
      },
      load: (id: string) =>
        id === build?.guardId
          ? guardCode(hidesNodeEnv ? NODE_ENV_PLACEHOLDER : NODE_ENV)
          : undefined,
      transform: {
        order: 'post',
        handler(this: PluginContext, code: string, id: string) {
          return build?.transform(code, id, this)
        },
      },
      async buildEnd(this: PluginContext, error?: unknown) {
        // If another plugin fails in `buildStart`, Rollup calls this hook while ours is still running.
        await Promise.allSettled([starting])
        if (!build || error) return build?.abort()
        const result = await build.finish(this)
        watchTypeFiles(result.filesRead, this)
        print(result, this)
      },
      // This runs before a minifier, and before the compiler for an older target.
      renderChunk: {
        order: 'pre',
        handler(
          this: PluginContext,
          code: string,
          _chunk: RenderedChunk,
          output: OutputOptions,
          { chunks }: { chunks: Record<string, RenderedChunk> },
        ) {
          const current = build
          const moduleIds = (): string[] => Object.values(chunks).flatMap((one) => one.moduleIds)
          return current && finishChunk(code, output, this, () => current.tablesFor(moduleIds()))
        },
      },
      generateBundle(this: PluginContext, output: OutputOptions, bundle: OutputBundle) {
        const chunks = Object.values(bundle)
        const hasChecks = build?.tablesFor(chunks.flatMap(({ moduleIds = [] }) => moduleIds)).size
        if (!hasChecks || !canHoldChecks(output)) return
        const guard = chunks.find(({ moduleIds }) => moduleIds?.some((id) => id === build?.guardId))
        if (guard?.code?.includes(NODE_ENV)) {
          guard.code = restoreLicense(guard.code)
          return
        }
        const warning = `this build replaces ${NODE_ENV}. With "production", that removes the checks of typed props. With another value, they reach your users' production bundles`
        if (!isRepeated(warning, this)) this.warn(warning)
      },
    }
  }
}
