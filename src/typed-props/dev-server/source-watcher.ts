// Notices the file events that may change a type.
import { unwatchFile, watchFile } from 'node:fs'
import { isInside, relativePath } from '../../node/paths.js'
import type { DevServer } from './vite.js'

const MAY_HOLD_TYPES = /\.([cm]?[jt]sx?|vue|json)$/

/** In ms. Beyond this many files, the interval grows with their number, to keep polling cheap. */
const POLL_INTERVAL = 300

/** Installed packages are not watched. Nuxt may generate its types in `node_modules/.cache`. */
const isInPackage = (file: string): boolean => /\/node_modules\/(?!\.cache\/)/.test(file)

export class SourceWatcher {
  private readonly servers: DevServer[] = []
  private readonly added = new Set<string>()
  private readonly polled = new Set<string>()

  constructor(private readonly onChange: () => void) {}

  addServer(server: DevServer): void {
    this.servers.push(server)
    for (const event of ['add', 'change', 'unlink'] as const) {
      server.watcher.on(event, (file) => {
        if (MAY_HOLD_TYPES.test(file)) this.onChange()
      })
    }
  }

  addFiles(files: string[]): void {
    const newFiles = files.filter((file) => !this.added.has(file) && !isInPackage(file))
    for (const file of newFiles) this.added.add(file)
    for (const { config, watcher } of this.servers) {
      // Vite watches its root as a whole, except under `bundledDev`. It can watch other files one by
      // one, which reports an edit at once, but ends when `git checkout` or a generator replaces the
      // file. Polling goes by the path, and covers that. It also covers hidden folders such as
      // `.nuxt`, which a framework may have told Vite to ignore.
      const unwatched = newFiles.filter(
        (file) => config.experimental?.bundledDev || !isInside(config.root, file),
      )
      const hidden = newFiles.filter((file) => /(^|\/)\.\w/.test(relativePath(config.root, file)))
      if (unwatched.length) watcher.add(unwatched)
      for (const file of hidden) this.poll(file, POLL_INTERVAL)
      const interval = Math.max(POLL_INTERVAL, this.polled.size + unwatched.length)
      for (const file of unwatched) this.poll(file, interval)
    }
  }

  stop(): void {
    for (const file of this.polled) unwatchFile(file, this.onChange)
  }

  private poll(file: string, interval: number): void {
    if (this.polled.has(file)) return
    this.polled.add(file)
    watchFile(file, { interval, persistent: false }, this.onChange)
  }
}
