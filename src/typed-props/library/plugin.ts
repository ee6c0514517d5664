// `library: true`, behind Rollup's hooks alone: for Vite, Rollup, Rolldown and tsdown.
import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { realPath, toSlashes } from '../../node/paths.js'
import { CHECK_FUNCTION, mark, scriptFileOf, type Marks } from '../transform/index.js'
import { toExcluder } from '../store/exclude.js'
import type { TypedPropsOptions } from '../store/options.js'
import { TableStore } from '../store/table-store.js'
import { findSetup } from '../store/setup.js'
import { finishChunk } from './chunks.js'
import { GUARD_FILE, guardCode, HIDDEN_MODE, MODE } from './guard.js'
import { Library, placeholderOf } from './shared-store.js'
import type { Chunk, Context, InputOptions, OutputOptions } from './rollup.js'

/** What the tool's own entry knows of a build. */
export interface Build {
  root: string
  /** The tool would replace `NODE_ENV`, though the author has not defined it. */
  replacesMode: boolean
}

/** To the author's `external` and `preserveModules`, the guard is one more source beside the entry. */
async function guardFileOf(
  { input }: InputOptions,
  root: string,
  context: Context,
): Promise<string> {
  const [first] = Object.values(input)
  const entry = first && (await context.resolve(first, undefined, { isEntry: true }))?.id
  return toSlashes(join(entry && isAbsolute(entry) ? dirname(entry) : root, GUARD_FILE))
}

/** `buildOf` gives nothing for a build that is not a library's. */
export function shipping(
  { tsconfig, exclude = [] }: TypedPropsOptions,
  buildOf: (options: InputOptions, context: Context) => Promise<Build | undefined>,
): { load(id: string): string | undefined } {
  const library = new Library()
  let build: (Build & { guard: string; isExcluded(file: string): boolean }) | undefined
  const isGuard = (id: string): boolean => id === build?.guard

  async function marksFor(file: string, guard: string): Promise<Marks | undefined> {
    const reading = await library.read(file)
    if (!reading) return
    return {
      reading,
      head: `import { check as ${CHECK_FUNCTION} } from ${JSON.stringify(guard)};`,
      argumentsFor: (key) => `'${placeholderOf(reading.tables[key], key)}'`,
    }
  }

  const hooks = {
    async buildStart(this: Context, options: InputOptions) {
      const given = await buildOf(options, this)
      if (!given) return
      // The ids of the components are real paths.
      const root = realPath(given.root)
      library.startBuild(() => new TableStore(findSetup(root, tsconfig), (text) => this.warn(text)))
      const guard = build?.guard ?? (await guardFileOf(options, root, this))
      build = { ...given, guard, isExcluded: toExcluder(exclude, root) }
    },
    resolveId: { order: 'pre', handler: (id: string) => (isGuard(id) ? id : undefined) },
    load: (id: string) =>
      isGuard(id) ? guardCode(build?.replacesMode ? HIDDEN_MODE : MODE) : undefined,
    transform: {
      order: 'post',
      handler(this: Context, code: string, id: string) {
        const file = scriptFileOf(id)
        if (!file || !build || build.isExcluded(file)) return
        const { guard } = build
        return mark(code, file, this, () => marksFor(file, guard))
      },
    },
    async buildEnd(this: Context) {
      const sources = await library.endBuild()
      // The Rollup of Vite 4 throws for a file that is added so late.
      if (this.meta.rollupVersion.startsWith('3.')) return
      // A file that holds only types is no module of the build.
      for (const file of sources) {
        if (!file.includes('/node_modules/') && existsSync(file)) this.addWatchFile(file)
      }
    },
    // Before a minifier, and before the compiler for an older target.
    renderChunk: {
      order: 'pre',
      handler(
        this: Context,
        code: string,
        _chunk: Chunk,
        output: OutputOptions,
        meta: { chunks: Record<string, Chunk> },
      ) {
        return finishChunk(code, output, this, () => library.tablesIn(Object.values(meta.chunks)))
      },
    },
  }
  return hooks
}
