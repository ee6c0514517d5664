// The messages between the main thread and the worker thread that extracts tables.
import type { Table } from '../table.js'
import type { FileDependency, Fingerprint } from './fingerprint.js'

/** What the worker is started with. All paths are absolute. */
export interface WorkerSetup {
  root: string
  typescript: string
  vueCompiler: string
  /** The project's `tsconfig.json`. If its root has none, the nearest ones below it. */
  tsconfigs: string[]
  /** True if the user named the config, so that no other one is searched for. */
  isNamed: boolean
  /** True if the tables are for a library's build, whose users may augment its interfaces. */
  isLibrary?: boolean
}

export type WorkerRequest =
  | { kind: 'warmUp' }
  /** Applies changes on disk, and asks which of the `files` they leave unaffected. */
  | { kind: 'refresh'; changed: FileDependency[]; files: string[] }
  /** Discards the type checkers. The order of a union's literals depends on what they have read. */
  | { kind: 'reset' }
  | { kind: 'extract'; file: string }

export interface WorkerReply {
  id: number
  /** The `FileTables` of the requested file as JSON, if it has a component. */
  json?: string
  /** The answer to `refresh`. */
  unaffected?: string[]
  /** What the worker has read from disk since its last reply. */
  dependencies: [FileDependency, Fingerprint][]
  error?: string
}

/** The components of one file. One that has no typed prop has a table without props. */
export interface FileTables {
  /** By the key of the component: `SETUP_KEY`, or the key of a call site. */
  tables: Record<string, Table>
  /** By the same keys, what happens to each prop. This is for logs, and never reaches a browser. */
  reports: Record<string, PropReport[]>
  calls: CallSite[]
}

/** The key of the component that a `<script setup>` defines. */
export const SETUP_KEY = 'setup'

export type SkipReason =
  | 'anyValue'
  | 'augmentable'
  | 'component'
  | 'error'
  | 'ignored'
  | 'notListed'
  | 'notStricter'
  | 'ownValidator'
  | 'rewritten'
  | 'unresolved'

/** The name in a `PropReport` that stands for the type of all props, if that cannot be read. */
export const ALL_PROPS = '*'

export interface PropReport {
  name: string
  /** Set if the source shows that the prop is not checked. transform/prop-status.ts decides the rest. */
  skipped?: SkipReason
  /** A name in the prop's type that does not resolve. Without `skipped`, it is in a nested field. */
  unresolved?: string
  /** The error that was thrown while the prop was read. */
  error?: string
  /** True if a part of the type accepts anything, because a library's users can augment it. */
  hasOpenPart?: boolean
  /**
   * The names in the prop's `type`, or `compiled` if Vue's compiler derives them. This is missing if the
   * source does not show them.
   */
  constructors?: string[] | 'compiled'
  /** True if the source does not show whether the prop has its own validator. */
  mayHaveValidator?: boolean
}

/**
 * Says how to find a call of `defineComponent` in the compiled code, where its position has changed.
 * The candidates are the calls with the same `stem` and, if it is set, the same `variable`.
 */
export interface CallSite {
  /** The key of the call's table. */
  key: string
  /** The stem of the called function's name. */
  stem: string
  /** The stem of the variable that the call initializes, or `''` if there is none. */
  variable?: string
  /** How many candidates the source has. */
  count: number
  /** Which candidate it is. This is missing if a compiler may reorder the candidates. */
  index?: number
}

/** Removes the suffix that a compiler adds to a name that shadows another, as in `Tag2` or `Tag$1`. */
export const stemOf = (name: string): string => name.split(/[\d$]/, 1)[0]

/** Like `stemOf`, but the variables that compilers create for a default export count as none. */
export const variableStemOf = (name = ''): string =>
  /_default|^_sfc_main/.test(name) ? '' : stemOf(name)
