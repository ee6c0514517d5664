// The readings of the last run, on disk. Whatever goes wrong here costs time and nothing else.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { threadId } from 'node:worker_threads'
import {
  hashOf,
  fingerprintOf,
  type FileDependency,
  type Fingerprint,
} from '../extract/fingerprint.js'
import type { WorkerSetup } from '../extract/protocol.js'
import { WORKER_FILE } from './worker-client.js'

export interface Knowledge {
  /** For each file its `Reading` as JSON, or nothing if it has none. */
  readings: Map<string, string>
  /** All that those rest on. */
  facts: Map<FileDependency, Fingerprint>
}

export class Cache {
  private readonly file: string
  /** Another TypeScript, Vue or release of this library may read a type otherwise. */
  private readonly tools: string

  constructor(folder: string, setup: WorkerSetup) {
    this.file = join(folder, 'vue-types', hashOf(JSON.stringify(setup)).slice(0, 12))
    const tools = [setup.typescript, setup.vueCompiler, WORKER_FILE]
    this.tools = tools.map((file) => fingerprintOf(`text ${file}`)).join()
  }

  /** Nothing, unless the file is whole and all its facts still hold. */
  load(): Knowledge | undefined {
    try {
      const [sum, json] = readFileSync(this.file, 'utf8').split('\n')
      if (sum !== hashOf(this.tools + json)) return
      const {
        readings,
        facts,
      }: { readings: [string, string][]; facts: [FileDependency, Fingerprint][] } = JSON.parse(json)
      if (facts.some(([fact, stamp]) => fingerprintOf(fact) !== stamp)) return
      return { readings: new Map(readings), facts: new Map(facts) }
    } catch {
      // There is none yet.
    }
  }

  /** Of two processes that write at once, one wins whole. */
  save({ readings, facts }: Knowledge): void {
    const json = JSON.stringify({ readings: [...readings], facts: [...facts] })
    const draft = `${this.file}.${process.pid}.${threadId}`
    try {
      mkdirSync(dirname(this.file), { recursive: true })
      writeFileSync(draft, `${hashOf(this.tools + json)}\n${json}`)
      try {
        renameSync(draft, this.file)
      } finally {
        rmSync(draft, { force: true })
      }
    } catch {
      // The folder is read-only, or the disk is full.
    }
  }
}
