import { join } from 'node:path'
import { normalizePath } from '../../src/node/paths'
import { DiskCache } from '../../src/typed-props/store/cache'
import { TableStore } from '../../src/typed-props/store/table-store'
import { WorkerClient } from '../../src/typed-props/store/worker-client'
import { root } from './docs'
import { Project } from './project'

const WORKER_FILE = join(root, 'es/typed-props/worker.js')

/** A small project on disk, and stores that read it with the built worker and the real TypeScript. */
export class StoreProject extends Project {
  /** The files that the worker has been asked to extract. */
  extracted = []
  /** While this is a promise, extractions wait for it, as they do in a large project. */
  gate = undefined
  stores = []

  constructor(files) {
    super()
    const compilerOptions = {
      strict: true,
      allowJs: true,
      module: 'preserve',
      lib: ['es5'],
      types: [],
    }
    this.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }))
    for (const [file, text] of Object.entries(files)) this.write(file, text)
  }

  /** Returns a path as Vite spells it, which is how a store names files. */
  id = (file) => normalizePath(this.path(file))

  openStore({ hasCache = true } = {}) {
    const setup = {
      root: normalizePath(this.folder),
      typescript: require.resolve('typescript'),
      vueCompiler: require.resolve('vue/compiler-sfc'),
      tsconfigs: [this.id('tsconfig.json')],
      isNamed: false,
    }
    const startWorker = () => {
      const worker = new WorkerClient(WORKER_FILE, setup)
      const send = worker.request.bind(worker)
      worker.request = async (request) => {
        const { gate } = this
        // A test may edit a file right after a request. The worker must not race with that edit.
        await Promise.resolve()
        const result = send(request)
        if (request.kind !== 'extract') return result
        this.extracted.push(request.file.slice(this.folder.length + 1))
        await gate
        return result
      }
      return worker
    }
    const cache = hasCache ? new DiskCache(this.path('.cache'), setup, WORKER_FILE) : undefined
    const getCompiler = () => require('vue/compiler-sfc')
    const store = new TableStore({
      root: setup.root,
      startWorker,
      getCompiler,
      warn: console.warn,
      cache,
    })
    this.stores.push(store)
    return store
  }

  /** Holds the replies to extractions back, and returns the function that lets them through. */
  holdExtractions() {
    let release
    this.gate = new Promise((resolve) => (release = resolve))
    return release
  }

  async remove() {
    await Promise.all(this.stores.map((store) => store.stop()))
    super.remove()
  }
}
