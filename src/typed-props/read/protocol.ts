// What the server and the thread say to each other.
import type { Table } from '../table.js'
import type { Fact, Stamp } from './facts.js'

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

/** A call of `defineComponent`. The offsets are those of the argument that holds its props. */
export interface Call {
  start: number
  end: number
  table: Table
}

/** The components of one file that declare a prop by type. */
export interface Reading {
  /** That of its `<script setup>`. */
  setup?: Table
  calls: Call[]
  /** Of the text to which the offsets belong. */
  hash?: string
  /** The project's files that declare the types. Only a hint: a type may depend on any file. */
  declaredIn: string[]
}

export interface Reply {
  id: number
  /** A `Reading`, as JSON. */
  reading?: string
  /** What answers rest on from now on. */
  facts: [Fact, Stamp][]
  error?: string
}
