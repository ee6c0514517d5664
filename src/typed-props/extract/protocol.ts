// What the server and the thread say to each other.
import type { Table } from '../table.js'
import type { FileDependency, Fingerprint } from './fingerprint.js'

/** The files that the thread starts from. */
export interface WorkerSetup {
  root: string
  typescript: string
  vueCompiler: string
  /** The project's config. If that has none at its root, those below it. */
  tsconfigs: string[]
  /** The user named the config, so no other is looked for. */
  isNamed: boolean
}

export type WorkerRequest =
  | { kind: 'warmUp' }
  | { kind: 'refresh'; changed: FileDependency[] }
  /** Drops the checkers, whose order of literals depends on what they have read. */
  | { kind: 'forget' }
  | { kind: 'read'; file: string }

/**
 * A call of `defineComponent`. Compilers move code and keep its order, so a call is known by its place
 * among those of the same name.
 */
export interface CallSite {
  /** The stem of the name that it is called by. */
  stem: string
  rank: number
  /** How many calls in the file have that stem. */
  count: number
  /** That of its table. */
  key: string
}

/** A compiler may number a name that hides another. */
export const stemOf = (name: string): string => name.split(/[\d$]/, 1)[0]

/** The key of the table of a `<script setup>`. */
export const SETUP_KEY = 'setup'

/** The components of one file. One that has no typed prop has an empty table. */
export interface FileTables {
  tables: Record<string, Table>
  calls: CallSite[]
}

export interface WorkerReply {
  id: number
  /** A `Reading`, as JSON. */
  reading?: string
  /** What answers rest on from now on. */
  facts: [FileDependency, Fingerprint][]
  error?: string
}
