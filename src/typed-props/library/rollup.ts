// The parts of Rollup's interface for plugins that are used. Vite and Rolldown have the same.
import type { Parser } from '../transform/syntax.js'

export interface Chunk {
  moduleIds: string[]
}

export interface InputOptions {
  input: string[] | Record<string, string>
  /** These two are Rolldown's. */
  cwd?: string
  platform?: string
}

export interface OutputOptions {
  format: string
  sourcemap?: unknown
}

/** The `this` of a hook. */
export interface Context extends Parser {
  meta: { rollupVersion: string }
  resolve(
    id: string,
    importer?: string,
    options?: { isEntry: boolean },
  ): Promise<{ id: string; external?: unknown } | null>
  addWatchFile(file: string): void
  warn(message: string): void
}
