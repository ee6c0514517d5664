// Keeps extracted tables on disk between runs. A failure here only costs time, so it is ignored.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { hashOf, statKeyOf, type FileDependency, type Fingerprint } from '../extract/fingerprint.js'
import type { WorkerSetup } from '../extract/protocol.js'

export interface CacheContent {
  tables: { file: string; json: string }[]
  /** The state of the disk that the tables were extracted from. */
  dependencies: [FileDependency, Fingerprint][]
}

export class DiskCache {
  private readonly file: string
  /** Identifies the installed TypeScript, Vue and worker, since others may extract other tables. */
  readonly toolsKey: string

  constructor(folder: string, setup: WorkerSetup, workerFile: string) {
    this.file = join(folder, 'vue-types', hashOf(JSON.stringify(setup)).slice(0, 12))
    this.toolsKey = [setup.typescript, setup.vueCompiler, workerFile].map(statKeyOf).join()
  }

  /** Returns `undefined` if the cache is missing, is damaged or was written by other tools. */
  load(): CacheContent | undefined {
    try {
      const [checksum, json] = readFileSync(this.file, 'utf8').split('\n')
      if (checksum === hashOf(this.toolsKey + json)) return JSON.parse(json)
    } catch {
      // There is no cache yet.
    }
  }

  /** Writes through a temporary file, so that processes that save at once leave a complete cache. */
  save(content: CacheContent): void {
    const json = JSON.stringify(content)
    const temporary = `${this.file}.${process.pid}.${threadId}`
    try {
      mkdirSync(dirname(this.file), { recursive: true })
      writeFileSync(temporary, `${hashOf(this.toolsKey + json)}\n${json}`)
      try {
        renameSync(temporary, this.file)
      } finally {
        rmSync(temporary, { force: true })
      }
    } catch {
      // The folder is read-only, or the disk is full.
    }
  }
}
