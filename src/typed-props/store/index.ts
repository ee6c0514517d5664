import { createRequire } from 'node:module'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../../node/package-root.js'
import type { WorkerSetup } from '../extract/protocol.js'
import { DiskCache } from './cache.js'
import { TableStore } from './table-store.js'
import { WorkerClient } from './worker-client.js'

const WORKER_FILE = join(PACKAGE_ROOT, 'es/typed-props/worker.js')

/** Creates a store with the package's worker. Without a `cacheDir`, nothing is kept between runs. */
export const createStore = (
  setup: WorkerSetup,
  warn: (message: string) => void,
  cacheDir?: string,
): TableStore =>
  new TableStore({
    root: setup.root,
    startWorker: () => new WorkerClient(WORKER_FILE, setup),
    getCompiler: () => createRequire(setup.vueCompiler)(setup.vueCompiler),
    warn,
    cache: cacheDir === undefined ? undefined : new DiskCache(cacheDir, setup, WORKER_FILE),
  })
