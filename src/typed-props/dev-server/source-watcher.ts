// Notices the changes on disk that may be changes to a type.
import { unwatchFile, watchFile } from 'node:fs'
import { relative } from 'node:path'
import { toSlashes } from '../../node/paths.js'
import type { Server } from './vite.js'

const MAY_HOLD_TYPES = /\.([cm]?[jt]sx?|vue|json)$/

export class Watch {
  private readonly servers: Server[] = []
  private readonly polled = new Set<string>()

  constructor(private readonly onChange: () => void) {}

  follow(server: Server): void {
    this.servers.push(server)
    for (const event of ['add', 'change', 'unlink'] as const) {
      server.watcher.on(event, (file) => {
        if (MAY_HOLD_TYPES.test(file)) this.onChange()
      })
    }
  }

  /** Vite watches no more than its root, and not that under `bundledDev`. Nuxt hides its generated files. */
  add(sources: string[]): void {
    const files = sources.filter(
      (file) => !file.includes('/node_modules/') || file.includes('/node_modules/.cache/'),
    )
    for (const { config, watcher } of this.servers) {
      const isBeside = (file: string): boolean => relative(config.root, file).startsWith('..')
      watcher.add(config.experimental?.bundledDev ? files : files.filter(isBeside))
    }
    const root = this.servers[0]?.config.root ?? ''
    const isHidden = (file: string): boolean => /(^|\/)\.\w/.test(toSlashes(relative(root, file)))
    for (const file of files.filter((file) => isHidden(file) && !this.polled.has(file))) {
      this.polled.add(file)
      watchFile(file, { interval: 300, persistent: false }, this.onChange)
    }
  }

  stop(): void {
    for (const file of this.polled) unwatchFile(file, this.onChange)
  }
}
