// The tables of a library. A module gets only a placeholder for each, so no cache holds an old one.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { scriptFileOf } from '../transform/index.js'
import { hashOf } from '../extract/fingerprint.js'
import type { FileTables } from '../extract/protocol.js'
import type { TableStore } from '../store/table-store.js'
import type { Table } from '../table.js'
import type { Chunk } from './rollup.js'

export const PLACEHOLDER = /__vueTypes_table_[\da-f]{12}/

export const placeholderOf = ({ file }: Table, key: string): string =>
  `__vueTypes_table_${hashOf(`${file} ${key}`).slice(0, 12)}`

/** A manifest may be there only to set the format of a folder. */
function packageAt(folder: string): string | undefined {
  const file = join(folder, 'package.json')
  const name = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).name : undefined
  return name ?? (dirname(folder) === folder ? undefined : packageAt(dirname(folder)))
}

/** The builds that run at once, as tsdown has one for each format. They share a thread. */
interface Run {
  readings: TableStore
  builds: number
  /** Those that have ended wait for the others. */
  waiting: ((finished: Promise<void>) => void)[]
}

export class Library {
  /** Their tables, by placeholder. A rebuild loads only the modules that have changed, so these are kept. */
  private readonly files = new Map<string, [string, Table][]>()
  private run?: Run

  startBuild(startReading: () => TableStore): void {
    this.run ??= { readings: startReading(), builds: 0, waiting: [] }
    this.run.builds++
  }

  async read(file: string): Promise<FileTables | undefined> {
    const json = await this.run?.readings.read(file)
    if (!this.files.has(file)) this.files.set(file, [])
    return json ? JSON.parse(json) : undefined
  }

  /** Gives the files that the tables rest on. */
  async endBuild(): Promise<string[]> {
    const { run } = this
    if (!run) return []
    const finished = new Promise<void>((resolve) => run.waiting.push(resolve))
    if (--run.builds === 0) {
      this.run = undefined
      const finishing = this.finish(run.readings)
      for (const resolve of run.waiting) resolve(finishing)
    }
    await finished
    return run.readings.sources
  }

  /** Those of the modules in an output, by their placeholder, in an order that is the same everywhere. */
  tablesIn(chunks: Chunk[]): Map<string, Table> {
    const files = new Set(chunks.flatMap(({ moduleIds }) => moduleIds.map(scriptFileOf)))
    return new Map([...files].sort().flatMap((file) => this.files.get(file ?? '') ?? []))
  }

  /** Modules load in any order, so the tables are read once more in a fixed one. */
  private async finish(readings: TableStore): Promise<void> {
    const name = packageAt(readings.root)
    readings.forget()
    for (const file of [...this.files.keys()].sort()) {
      const json = await readings.read(file)
      const tables = Object.entries<Table>(json ? JSON.parse(json).tables : {})
      this.files.set(
        file,
        tables.map(([key, table]) => [placeholderOf(table, key), { ...table, package: name }]),
      )
    }
    await readings.stop()
  }
}
