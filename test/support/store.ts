import { DiskCache } from '../../src/typed-props/store/cache'
import { TableStore } from '../../src/typed-props/store/table-store'
import { WorkerClient } from '../../src/typed-props/store/worker-client'
import { root } from './docs'
import { Project } from './project'

const WORKER_FILE = `${root}/es/typed-props/worker.js`

/** A small project on disk, and stores that read it with the built worker and the real TypeScript. */
export class StoreProject extends Project {
  /** The files that the worker has been asked to extract. */
  extracted = []
  /** While this is a promise, extractions wait for it, as they do in a large project. */
  gate = undefined
  stores = []

  constructor(files) {
    super()
    const compilerOptions = { strict: true, module: 'preserve', lib: ['es5'], types: [] }
    this.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }))
    for (const [file, text] of Object.entries(files)) this.write(file, text)
  }

  openStore() {
    const setup = {
      root: this.folder,
      typescript: require.resolve('typescript'),
      vueCompiler: require.resolve('vue/compiler-sfc'),
      tsconfigs: [this.path('tsconfig.json')],
      isNamed: false,
    }
    const startWorker = () => {
      const worker = new WorkerClient(WORKER_FILE, setup)
      const send = worker.request.bind(worker)
      worker.request = async (request) => {
        const result = send(request)
        if (request.kind !== 'extract') return result
        this.extracted.push(request.file.slice(this.folder.length + 1))
        await this.gate
        return result
      }
      return worker
    }
    const cache = new DiskCache(this.path('.cache'), setup, WORKER_FILE)
    const store = new TableStore({ root: this.folder, startWorker, warn: console.warn, cache })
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
