// What a dev server and its page say to each other on Vite's hot channel.
import type { Table } from './table.js'

/** From a page that has just loaded: it may have missed news. */
export const ASK = 'vue-types:ask'

/** From the server: a file has been edited, so any table may be out of date. */
export const PAUSE = 'vue-types:pause'

/** From the server, with `News`. All other tables still hold. */
export const TABLES = 'vue-types:tables'

/** For each file, the tables of its components by their key. Of two revisions, the higher is the later. */
export type News = Record<string, { revision: number; tables: Record<string, Table> }>
