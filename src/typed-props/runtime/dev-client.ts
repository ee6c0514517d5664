// The page's end of serve/. A module brings the tables that it had when it was served, and the server
// sends those that have changed since.
import { ASK, PAUSE, TABLES, type News } from '../hmr-protocol.js'
import type { Table } from '../table.js'
import { attach } from './attach.js'
import { isShimmed } from './config.js'

/** Vite's `import.meta.hot`. */
interface Hot {
  on(event: string, listener: (news: News) => void): void
  send(event: string): void
}

/** The server may never answer. */
const MAX_HELD = 10_000

/** By file. */
const sent = new Map<string, News[string]>()

/** After an edit, and until the server has read the types again, checks wait here. */
let held: (() => void)[] | undefined

function holds(check: () => void): boolean {
  if (held && held.length < MAX_HELD) held.push(check)
  return !!held
}

/** A bundle stays as it is when only a type changes, so its page waits for the news first. */
export function connect(hot: Hot | undefined, isBundled: boolean): void {
  if (!hot?.send) return
  if (isBundled) held = []
  hot.on(PAUSE, () => (held ??= []))
  hot.on(TABLES, (news) => {
    for (const [file, latest] of Object.entries(news)) sent.set(file, latest)
    const checks = held ?? []
    held = undefined
    for (const check of checks) check()
  })
  hot.send(ASK)
}

/** A factory may define a component at each render. */
const parsed = new Map<string, Table>()

export function addChecks<C>(component: C, key: string, revision: number, json: string): C {
  const own: Table = parsed.get(json) ?? JSON.parse(json)
  parsed.set(json, own)
  function table(): Table | undefined {
    const latest = sent.get(own.file)
    return latest && latest.revision > revision ? latest.tables[key] : own
  }
  attach(component, { table, isOn: () => !isShimmed(), holds })
  return component
}
