// Tells when Vite has sent its hot updates for the files that were saved.
//
// A "save all" may change a type and its data together. If the new tables reached a page well before the
// new data, the page would check the old data against them. So the tables wait for Vite's updates.
import type { DevServer, HookContext } from './vite.js'

/** Vite skips our hook if that of another plugin throws, so the wait ends after this many ms. */
const MAX_WAIT = 10_000

/**
 * Whether a plugin's `hotUpdate` hook is running for the last time for this save. Vite runs the hooks of the
 * client and then those of each other environment, and sends no update before all have ended.
 */
export function isLastHook(
  { environment }: HookContext,
  server: DevServer,
  plugin: string,
): boolean {
  const others = Object.entries(server.environments ?? {}).filter(
    ([name, { plugins }]) => name !== 'client' && plugins?.some((one) => one.name === plugin),
  )
  return environment?.name === (others.pop()?.[0] ?? 'client')
}

export class HotUpdates {
  /** The number of saves that Vite has yet to handle. */
  private pending = 0
  private onSent?: () => void

  watch({ config, watcher }: DevServer): void {
    // Without hot updates, and for a bundle, Vite calls no hook.
    if (config.server.hmr === false || config.experimental?.bundledDev) return
    watcher.on('change', () => this.pending++)
  }

  /** Call this from the last hook for a save. Vite sends its update in the same task. */
  onHandled(): void {
    setImmediate(() => {
      this.pending = Math.max(this.pending - 1, 0)
      if (!this.pending) this.onSent?.()
    })
  }

  async waitUntilSent(): Promise<void> {
    if (!this.pending) return
    let timer: NodeJS.Timeout | undefined
    await new Promise<void>((resolve) => {
      this.onSent = resolve
      timer = setTimeout(resolve, MAX_WAIT).unref()
    })
    clearTimeout(timer)
    this.pending = 0
  }
}
