// Lets the builds of one project that run at once share a worker. tsdown has a build for each format.
import type { FileTables } from '../extract/protocol.js'
import type { TableStore } from '../store/table-store.js'

export interface FinalTables {
  byFile: Map<string, FileTables>
  /** Every file that the type checker has read. */
  filesRead: string[]
}

export class SharedStore {
  /** True once the last build has finished. A later build needs a new store, since files may have changed. */
  isClosed = false
  private readonly builds = new Set<object>()
  private readonly files = new Set<string>()
  private close!: () => void
  private readonly result = new Promise<void>((resolve) => (this.close = resolve)).then(() =>
    this.extractAll(),
  )

  constructor(private readonly store: TableStore) {}

  startBuild(build: object): void {
    this.builds.add(build)
  }

  async read(file: string): Promise<FileTables | undefined> {
    const json = await this.store.read(file)
    return json ? JSON.parse(json) : undefined
  }

  /** Resolves when all builds have finished, with the tables of the files that any of them has named. */
  finishBuild(build: object, files: Iterable<string>): Promise<FinalTables> {
    for (const file of files) this.files.add(file)
    this.builds.delete(build)
    this.isClosed = !this.builds.size
    if (this.isClosed) this.close()
    return this.result
  }

  /**
   * Extracts all tables once more, in sorted order. Modules load in any order, and the order affects
   * how the checker lists a union's members. The same sources must always give the same build.
   */
  private async extractAll(): Promise<FinalTables> {
    const byFile = new Map<string, FileTables>()
    this.store.reset()
    for (const file of [...this.files].sort()) {
      const fileTables = await this.read(file)
      if (fileTables) byFile.set(file, fileTables)
    }
    await this.store.stop()
    return { byFile, filesRead: this.store.files }
  }
}
