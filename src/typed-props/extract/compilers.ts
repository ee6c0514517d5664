// Loads the project's own TypeScript and Vue compiler. The package depends on neither.
import { createRequire } from 'node:module'
import { workerData } from 'node:worker_threads'
import type TypeScript from 'typescript'
import type { WorkerSetup } from './protocol.js'
import type { VueCompiler } from './seen-text.js'

export const setup: WorkerSetup = workerData

const load = createRequire(import.meta.url)
export const ts: typeof TypeScript = load(setup.typescript)
export const vueCompiler: VueCompiler = load(setup.vueCompiler)
