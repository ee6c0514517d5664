// The Vite plugin behind `typedProps`. It passes each component and its table to page/.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileOf, PACKAGE_ROOT, realPath } from '../../node/paths.js'
import type { Reading } from '../read/protocol.js'
import { Cache } from './cache.js'
import { toExcluder } from './exclude.js'
import {
  hasPlaceholder,
  intoCalls,
  intoSetup,
  isCompiledComponent,
  withDeclarations,
} from './inject.js'
import { demandDependency, Library } from './library.js'
import { mayDefineComponent, mayHaveMacros } from './mentions.js'
import type { Framework, TypedPropsOptions } from './options.js'
import { Readings } from './readings.js'
import { findSetup } from './setup.js'
import { ENTRY } from './shipped.js'
import { Updates } from './updates.js'
import type { Chunk, Config, Context, Edit, Server, Transformed } from './vite.js'

const PAGE_MODULE = 'virtual:vue-types/typed-props'
const PAGE_ID = `\0${PAGE_MODULE}`

/** A file of its own, also where it is the `<script src>` of a component. */
const SOURCE = /^([^\0?]+\.(?:[cm]?ts|tsx|vue))(?:\?vue&type=script&.*\bsrc\b.*)?$/

type Transform = (
  this: Context,
  code: string,
  id: string,
  options?: { ssr?: boolean },
) => Promise<Transformed | undefined>

export interface TypedPropsPlugin {
  name: string
  enforce: 'post'
  config(
    config: { optimizeDeps?: { exclude?: string[] } },
    env: { command: string },
  ): object | undefined
  configResolved(config: unknown): void
  configureServer(server: unknown): void
  buildStart(this: Context): Promise<void>
  resolveId(id: string): string | undefined
  load(id: string): string | undefined
  transform: Transform
  handleHotUpdate(edit: unknown): Promise<never[] | undefined>
  buildEnd(this: Context, error?: Error): Promise<void>
  renderChunk(
    this: Context,
    code: string,
    chunk: Chunk,
    output: { format: string },
    meta: { chunks: Record<string, Chunk> },
  ): Transformed | undefined
}

/** It does nothing until a dev server or a library's build starts. */
export function typedProps(
  option: true | TypedPropsOptions,
  framework?: Framework,
): TypedPropsPlugin {
  const { tsconfig, exclude = [], library: isLibrary } = option === true ? {} : option
  let resolved: Config
  let isExcluded: (file: string) => boolean
  let updates: Updates | undefined
  let library: Library | undefined
  let openServers = 0

  function startReading({ root: given, logger, cacheDir, command }: Config): Readings {
    // The ids of the components are real paths.
    const root = realPath(framework?.root ?? given)
    const setup = findSetup(root, tsconfig, framework?.tsconfig)
    isExcluded = toExcluder(exclude, root)
    const cache = command === 'serve' ? new Cache(cacheDir, setup) : undefined
    return new Readings(setup, (message) => logger.warn(message), cache)
  }

  const wants = (file: string): boolean => !!(updates ?? library) && !isExcluded(file)

  const read = (
    file: string,
    { environment }: Context,
    ssr?: boolean,
  ): Promise<Reading | undefined> | undefined =>
    (updates ?? library)?.serve(file, environment?.name ?? (ssr ? 'ssr' : 'client'))

  const transformCalls: Transform = async function (code, id, options) {
    const file = SOURCE.exec(fileOf(id))?.[1]
    if (!file || !wants(file) || !(await mayDefineComponent(code, file, this))) return
    const reading = await read(file, this, options?.ssr)
    return reading && intoCalls(code, reading)
  }

  return {
    name: 'vue-types:typed-props',
    enforce: 'post',
    config({ optimizeDeps }, { command }) {
      if (command !== 'serve' || optimizeDeps?.exclude?.includes('vue-types')) return
      // Vite reloads the page for a dependency that it finds late.
      return { optimizeDeps: { include: ['vue-types'] } }
    },
    configResolved(config) {
      resolved = config as Config
      if (resolved.command !== 'serve' && !isLibrary) return
      // A plugin has one `transform`, and `vueTypes()` gives one plugin. Calls are found in the source as it is written.
      const transform = { order: 'pre', handler: transformCalls }
      resolved.plugins.unshift({ name: 'vue-types:typed-calls', enforce: 'pre', transform })
    },
    configureServer(given) {
      const server = given as Server
      updates ??= new Updates(startReading(server.config))
      updates.follow(server)
      openServers++
    },
    async buildStart() {
      const { command, build, root } = resolved
      if (!isLibrary || command !== 'build' || framework) return
      const isExternal = !!(await this.resolve(ENTRY, join(root, 'index.js')))?.external
      // The same config may also build an app, such as the library's own site.
      if (!build.lib && (build.ssr || !isExternal)) return
      if (!isExternal) demandDependency(root)
      library = new Library(startReading(resolved), library)
    },
    resolveId: (id) => (id === PAGE_MODULE ? PAGE_ID : undefined),
    load: (id) =>
      id === PAGE_ID
        ? readFileSync(join(PACKAGE_ROOT, 'es/typed-props/index.js'), 'utf8')
        : undefined,
    async transform(code, id, options) {
      const [file, query] = fileOf(id).split('?')
      if (!wants(file)) return
      const hasSetup =
        file.endsWith('.vue') && !query && isCompiledComponent(code) && mayHaveMacros(file)
      if (!hasSetup && !hasPlaceholder(code)) return
      const reading = await read(file, this, options?.ssr)
      const changed = hasSetup && reading?.setup ? intoSetup(code, reading.setup) : code
      if (!hasPlaceholder(changed)) return
      return {
        code: updates ? withDeclarations(changed, reading, PAGE_MODULE) : changed,
        map: null,
      }
    },
    // The modules are Vite's own.
    handleHotUpdate: async (edit) => (await updates?.along(edit as Edit)) as never[] | undefined,
    async buildEnd(error) {
      await library?.finish(this, error)
      if (!updates || --openServers > 0) return
      const ended = updates
      updates = undefined
      await ended.stop()
    },
    renderChunk(code, chunk, { format }, { chunks }) {
      return library?.render(code, chunk, format, Object.values(chunks), this)
    },
  }
}
