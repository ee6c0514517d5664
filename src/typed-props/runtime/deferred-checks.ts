// Holds a page's checks back around an edit.
//
// An edit may change a type and its data at once, and the new tables and Vite's hot update arrive in
// either order. Until both are there, a check could compare old data with the new type, or the reverse.
// So checks wait for both, and only the values of each prop's latest render are checked in the end.
// A value is *old* if an update came after its render, since the code that made it may be gone.
import { currentRender, type Render } from './render.js'

/** The ms to wait after the last message, for Vue's next render or for an update that is on its way. */
const QUIET_TIME = 100

/** Vite does not report the end of an update that throws, so we stop waiting after this many ms. */
const MAX_UPDATE_TIME = 10_000

/** Limits the memory that one prop's values can hold. */
const MAX_CHECKS = 10_000

/**
 * A render counts as *recent* for this many microtasks. Vite reports the end of an update a few microtasks
 * after the new code has rendered, so a render that is still recent then is from the new code. Microtasks
 * are counted because a timer may fire late, which would leave a render of the old code recent too.
 */
const RECENT_MICROTASKS = 50

type Check = (isOld: boolean) => void

export class DeferredChecks {
  /** The waiting checks by prop. It is `undefined` while checks run at once. */
  private waiting?: Map<string, { render: Render; checks: Check[]; isOld?: boolean }>
  private readonly recentRenders = new Set<Render>()
  private needsTables = false
  private runningUpdates = 0
  private timer?: ReturnType<typeof setTimeout>

  /** Returns false if checks are not being held back. */
  add(propId: string, check: Check): boolean {
    if (!this.waiting) return false
    const render = currentRender()
    if (!this.recentRenders.has(render)) void this.keepAsRecent(render)
    let entry = this.waiting.get(propId)
    if (entry?.render !== render) this.waiting.set(propId, (entry = { render, checks: [] }))
    if (entry.checks.length < MAX_CHECKS) entry.checks.push(check)
    return true
  }

  waitForTables(): void {
    this.waiting ??= new Map()
    this.needsTables = true
    this.schedule()
  }

  onTables(): void {
    this.needsTables = false
    this.schedule()
  }

  onUpdateStart(): void {
    this.runningUpdates++
    this.waiting?.forEach((entry) => (entry.isOld = true))
    this.schedule()
  }

  onUpdateEnd(): void {
    this.runningUpdates = Math.max(this.runningUpdates - 1, 0)
    this.waiting?.forEach((entry) => (entry.isOld ||= !this.recentRenders.has(entry.render)))
    this.schedule()
  }

  private async keepAsRecent(render: Render): Promise<void> {
    this.recentRenders.add(render)
    for (let turn = 0; turn < RECENT_MICROTASKS; turn++) await undefined
    this.recentRenders.delete(render)
  }

  private schedule(): void {
    clearTimeout(this.timer)
    if (!this.waiting || this.needsTables) return
    this.timer = setTimeout(() => this.runAll(), this.runningUpdates ? MAX_UPDATE_TIME : QUIET_TIME)
  }

  private runAll(): void {
    const { waiting } = this
    this.waiting = undefined
    this.runningUpdates = 0
    waiting?.forEach(({ checks, isOld = false }) => checks.forEach((check) => check(isOld)))
  }
}
