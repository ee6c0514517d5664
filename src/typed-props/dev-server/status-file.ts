// Passes the `ServerStatus` to code that renders on the server. That code has no HMR channel, and
// under Nuxt it runs in another thread or process, so it reads a small temporary file.
import { randomUUID } from 'node:crypto'
import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { ServerStatus } from '../hmr-protocol.js'

export class StatusFile {
  private path?: string

  /** Returns the path for a reader. Nothing is written before this has been called. */
  subscribe(): string {
    return (this.path ??= join(tmpdir(), `vue-types-status-${randomUUID()}.json`))
  }

  write(status: ServerStatus): void {
    if (!this.path) return
    try {
      writeFileSync(`${this.path}.new`, JSON.stringify(status))
      renameSync(`${this.path}.new`, this.path)
    } catch {
      // The server then uses an old table until its module is invalidated.
    }
  }

  remove(): void {
    if (this.path) rmSync(this.path, { force: true })
  }
}
