// Holds a page's checks back around a save.
//
// A save may change a type and its data at once, and the new tables and Vite's hot updates arrive in either
// order. Until all are there, a check could compare old data with the new type, or the reverse. So checks wait
// for them, which is called a *pause*, and only the values of each prop's latest render are checked in the end.
//
// Nothing tells whether old or new code made a value that was rendered before an update ended. So if a
// component's types have changed too, such a value is not checked, unless the update was of that component alone.
import { currentRender, type Render } from './render.js'

/** The ms to wait after the last message, for Vue's next render or for an update that is on its way. */
const QUIET_TIME = 100

/** Vite does not report the end of an update that throws, so we stop waiting after this many ms. */
const MAX_UPDATE_TIME = 10_000

/** Limits the memory that one prop's values can hold. */
const MAX_CHECKS = 10_000

/** One version of a component. A hot update of its module creates another. */
export interface ComponentVersion {
  file: string
}

interface WaitingChecks {
  component: ComponentVersion
  render: Render
  checks: (() => void)[]
  /** True if an update has ended or started since the render. */
  mayBeOld?: boolean
}

class Pause {
  /** The checks of each prop's latest render. */
  readonly waiting = new Map<string, WaitingChecks>()
  /** The files whose tables have changed. */
  readonly changedFiles = new Set<string>()
  /** The components that were loaded during this pause. */
  readonly loaded = new WeakSet<ComponentVersion>()
  /** The number of scripts that Vite has updated. */
  updatedScripts = 0
  runningUpdates = 0
  needsTables = true

  markAllAsOld(): void {
    this.waiting.forEach((entry) => (entry.mayBeOld = true))
  }

  runChecks(): void {
    this.waiting.forEach(({ component, checks, mayBeOld }) => {
      const isOnlyUpdate = this.updatedScripts === 1 && this.loaded.has(component)
      if (mayBeOld && this.changedFiles.has(component.file) && !isOnlyUpdate) return
      checks.forEach((check) => check())
    })
  }
}

export class DeferredChecks {
  /** It is `undefined` while checks run at once. */
  private pause?: Pause
  private timer?: ReturnType<typeof setTimeout>

  /** Returns false if checks are not being held back. */
  add(component: ComponentVersion, propName: string, check: () => void): boolean {
    if (!this.pause) return false
    const { waiting } = this.pause
    const render = currentRender()
    // All versions of a component share the id, so that a render of the new one replaces that of the old.
    const id = `${component.file} ${propName}`
    let entry = waiting.get(id)
    if (entry?.render !== render) waiting.set(id, (entry = { component, render, checks: [] }))
    if (entry.checks.length < MAX_CHECKS) entry.checks.push(check)
    return true
  }

  onLoad(component: ComponentVersion): void {
    this.pause?.loaded.add(component)
  }

  waitForTables(): void {
    this.pause ??= new Pause()
    this.update((pause) => (pause.needsTables = true))
  }

  onTables(changedFiles: string[]): void {
    this.update((pause) => {
      pause.needsTables = false
      for (const file of changedFiles) pause.changedFiles.add(file)
    })
  }

  onUpdateStart(scripts: number): void {
    this.update((pause) => {
      pause.runningUpdates++
      pause.updatedScripts += scripts
      pause.markAllAsOld()
    })
  }

  onUpdateEnd(): void {
    this.update((pause) => {
      pause.runningUpdates = Math.max(pause.runningUpdates - 1, 0)
      pause.markAllAsOld()
    })
  }

  /** Changes the current pause, if there is one, and schedules its end. */
  private update(change: (pause: Pause) => void): void {
    const { pause } = this
    if (!pause) return
    change(pause)
    clearTimeout(this.timer)
    if (pause.needsTables) return
    const end = (): void => {
      this.pause = undefined
      pause.runChecks()
    }
    this.timer = setTimeout(end, pause.runningUpdates ? MAX_UPDATE_TIME : QUIET_TIME)
  }
}
