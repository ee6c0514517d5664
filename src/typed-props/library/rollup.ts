// The parts of Rollup's plugin interface that are used, which Vite and Rolldown share. They are copied
// because the package depends on none of them. plugins/host-types.ts compares them with the real ones.
import type { Parser } from '../transform/syntax.js'

export interface RenderedChunk {
  moduleIds: string[]
}

/** The options as the `options` hook gets them, before they are normalized. */
export interface RawInputOptions {
  external?: unknown
  plugins?: unknown
  /** Only Rolldown has this. */
  transform?: { define?: Record<string, unknown> }
}

export interface InputOptions {
  input: string[] | Record<string, string>
  /** Only Rolldown has these two. */
  cwd?: string
  platform?: string
}

export interface OutputOptions {
  format: string
  sourcemap?: unknown
}

export type OutputBundle = Record<string, { type: string; code?: string; moduleIds?: string[] }>

/** The `this` of a hook. */
export interface PluginContext extends Parser {
  meta: { rollupVersion: string; rolldownVersion?: string }
  resolve(
    id: string,
    importer?: string,
    options?: { isEntry: boolean },
  ): Promise<{ id: string; external?: unknown } | null>
  getModuleIds(): Iterable<string>
  getModuleInfo(id: string): { code: string | null } | null
  addWatchFile(file: string): void
  /** Rollup has this from 3.25 on. */
  info?(message: string): void
  warn(message: string): void
}
