// What the server and the thread say to each other.
import type { Table } from '../table.js'
import type { Fact, Stamp } from './fingerprint.js'

/** The files that the thread starts from. */
export interface Setup {
  root: string
  typescript: string
  vueCompiler: string
  /** The project's config. If that has none at its root, those below it. */
  tsconfigs: string[]
  /** The user named the config, so no other is looked for. */
  isNamed: boolean
}

export type Request =
  | { kind: 'warmUp' }
  | { kind: 'refresh'; changed: Fact[] }
  /** Drops the checkers, whose order of literals depends on what they have read. */
  | { kind: 'forget' }
  | { kind: 'read'; file: string }

/**
 * A call of `defineComponent`. Compilers move code and keep its order, so a call is known by its place
 * among those of the same name.
 */
export interface Call {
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
export const SETUP = 'setup'

/** The components of one file. One that has no typed prop has an empty table. */
export interface Reading {
  tables: Record<string, Table>
  calls: Call[]
}

export interface Reply {
  id: number
  /** A `Reading`, as JSON. */
  reading?: string
  /** What answers rest on from now on. */
  facts: [Fact, Stamp][]
  error?: string
}
