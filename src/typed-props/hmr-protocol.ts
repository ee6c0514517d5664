// The messages between a dev server and the runtime in its pages, on Vite's HMR channel.
//
// A table is the JSON form of one component's prop types. Its *revision* is the number of changes on disk that
// the server had seen when it made the table. So of two tables for one component, the higher one is the newer.
import type { Table } from './table.js'

/** A page sends this when it has loaded. The server answers with `TABLES_EVENT`. */
export const HELLO_EVENT = 'vue-types:hello'

/** The server sends this with a `ServerStatus` when a file has changed. Checks then wait. */
export const PAUSE_EVENT = 'vue-types:pause'

/** The server sends this with `TableUpdates` when it is up to date again. Checks then resume. */
export const TABLES_EVENT = 'vue-types:tables'

export interface FileUpdate {
  revision: number
  /** The table of each component, by its key. */
  tables: Record<string, Table>
  /** For a module that was served without the keys of its components. See dev-server/position-keys.ts. */
  keysByPosition?: Record<string, string>
}

/** Such a module gives each component several position keys, joined by this character. */
export const POSITION_SEPARATOR = '|'

/** The files whose tables have changed, by their path from the root. */
export type TableUpdates = Record<string, FileUpdate>

/** Tells code that was served earlier whether its tables still hold. */
export interface ServerStatus {
  /** Set while types are being read again. Tables up to this revision may be outdated. */
  uncertainUpTo?: number
  /** For each file whose tables have changed, the revision of its current ones. */
  revisions?: Record<string, number>
  /** The changed tables themselves. Only a bundle gets them this way, in a page or on the server. */
  updates?: TableUpdates
}

/** Under `bundledDev`, a script tag puts the `ServerStatus` into this global variable. */
export const STATUS_GLOBAL = '__vueTypes_status'
