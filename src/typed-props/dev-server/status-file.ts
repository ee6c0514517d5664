// Passes the `ServerStatus` to code that renders on the server. That code has no HMR channel, and
// under Nuxt it runs in another thread or process, so it reads a small file in the cache folder.
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { threadId } from 'node:worker_threads'
import type { ServerStatus } from '../hmr-protocol.js'

let fileCount = 0

function isRunning(pid: number): boolean {
  try {
    // The signal 0 only tests for the process.
    return process.kill(pid, 0)
  } catch (error) {
    return Object(error).code !== 'ESRCH'
  }
}

/** Deletes the files of servers that were stopped without closing, as by Ctrl-C. */
function removeAbandoned(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = /^status-(\d+)-/.exec(name)?.[1]
    if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true })
  }
}

function ignoreErrors(action: () => void): void {
  try {
    action()
  } catch {
    // The folder is read-only. The server then uses an old table until its module is invalidated.
  }
}

export class StatusFile {
  private readonly path: string
  private isOpen = false

  constructor(cacheDir: string) {
    const name = `status-${process.pid}-${threadId}-${++fileCount}.json`
    this.path = join(cacheDir, 'vue-types', name)
  }

  /** Returns the path for a reader. Nothing is written before this has been called. */
  open(status: ServerStatus): string {
    this.isOpen = true
    this.write(status)
    ignoreErrors(() => removeAbandoned(dirname(this.path)))
    return this.path
  }

  write(status: ServerStatus): void {
    if (!this.isOpen) return
    ignoreErrors(() => {
      mkdirSync(dirname(this.path), { recursive: true })
      writeFileSync(`${this.path}.new`, JSON.stringify(status))
      renameSync(`${this.path}.new`, this.path)
    })
  }

  remove(): void {
    this.isOpen = false
    ignoreErrors(() => rmSync(this.path, { force: true }))
  }
}
