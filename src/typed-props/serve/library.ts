// Puts the tables into a library's build. One build has several formats, so a module only gets
// placeholders, and each chunk is finished for its own format.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { fail } from '../../node/fail.js'
import { hashOf } from '../read/facts.js'
import type { Reading } from '../read/protocol.js'
import type { Table } from '../table.js'
import { CHECK, hasPlaceholder, PLACEHOLDER, tablesIn } from './inject.js'
import { pool } from './pool.js'
import type { Readings } from './readings.js'
import { asFile, ENTRY, fromFile, withTables, type Format } from './shipped.js'
import type { Chunk, Context, Transformed } from './vite.js'

function manifestAbove(folder: string): Record<string, object | undefined> {
  const file = join(folder, 'package.json')
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'))
  return dirname(folder) === folder ? {} : manifestAbove(dirname(folder))
}

/** The entry is imported from outside in any case: a copy of its own would not know the app's `config`. */
export function demandDependency(root: string): void {
  const { dependencies, peerDependencies } = manifestAbove(root)
  if ('vue-types' in { ...dependencies, ...peerDependencies }) return
  fail(
    `with library: true, the build imports ${ENTRY}: list vue-types under "dependencies" in package.json, and add /^vue-types($|\\/)/ to build.rollupOptions.external`,
  )
}

/** The deepest folder that holds all these chunks. */
function folderOf(chunks: Chunk[]): string {
  let folder = posix.dirname(chunks[0].fileName)
  while (folder !== '.' && !chunks.every(({ fileName }) => fileName.startsWith(`${folder}/`))) {
    folder = posix.dirname(folder)
  }
  return folder
}

export class Library {
  private readonly files: Set<string>
  /** By their placeholder. */
  private readonly tables = new Map<string, Table>()
  /** What each output gets, by the list of its chunks. */
  private readonly outputs = new Map<string, (chunk: Chunk) => string>()

  /** A rebuild does not load a module again unless that has changed. */
  constructor(
    private readonly readings: Readings,
    lastBuild?: Library,
  ) {
    this.files = new Set(lastBuild?.files)
  }

  async serve(file: string): Promise<Reading | undefined> {
    const reading = await this.readings.read(file)
    if (!reading) return
    this.files.add(file)
    return JSON.parse(reading)
  }

  async finish(context: Context, error?: Error): Promise<void> {
    if (!error) await this.readTables()
    // The Rollup of Vite 4 throws for a file that is added so late.
    if (!context.meta.rollupVersion.startsWith('3.')) this.watchSources(context)
    await this.readings.stop()
  }

  /** A file that holds only types is no module of the build. */
  private watchSources(context: Context): void {
    const sources = this.readings.sources.filter((file) => !file.includes('/node_modules/'))
    for (const file of sources.filter((file) => existsSync(file))) context.addWatchFile(file)
  }

  /** Modules load in any order, so the tables are read once more in a fixed one. */
  private async readTables(): Promise<void> {
    this.readings.forget()
    for (const file of [...this.files].sort()) {
      for (const [name, table] of tablesIn(await this.serve(file))) this.tables.set(name, table)
    }
  }

  /** What replaces a placeholder has its length, so the source map stays right. */
  render(
    code: string,
    chunk: Chunk,
    format: string,
    chunks: Chunk[],
    context: Context,
  ): Transformed | undefined {
    if (!hasPlaceholder(code)) return
    if (format !== 'es' && format !== 'cjs') {
      const calls = new RegExp(`${CHECK}(?=\\()|,\\s*${PLACEHOLDER.source}`, 'g')
      return { code: code.replace(calls, (text) => text.replace(/\S/g, ' ')), map: null }
    }
    const order = [...this.tables.keys()]
    const numbered = code.replace(PLACEHOLDER, (name) =>
      String(order.indexOf(name)).padEnd(name.length),
    )
    const key = [format, ...chunks.map(({ fileName }) => fileName)].join()
    const ending = this.outputs.get(key) ?? this.endings(format, chunks, context)
    this.outputs.set(key, ending)
    return { code: `${numbered}\n${ending(chunk)}`, map: null }
  }

  /** If the components are in several chunks, those share one file of tables. */
  private endings(format: Format, chunks: Chunk[], context: Context): (chunk: Chunk) => string {
    const tables = pool([...this.tables.values()])
    const users = chunks.filter(({ moduleIds }) =>
      moduleIds.some((id) => this.files.has(id.split('?')[0])),
    )
    if (users.length < 2) return () => withTables(tables, format)

    const source = asFile(tables, format)
    const name = `vue-types-${hashOf(source).slice(0, 8)}${posix.extname(users[0].fileName)}`
    const fileName = posix.join(folderOf(users), name)
    context.emitFile({ type: 'asset', fileName, source })
    return (chunk) => {
      const path = posix.relative(posix.dirname(chunk.fileName), fileName)
      return fromFile(path.startsWith('../') ? path : `./${path}`, format)
    }
  }
}
