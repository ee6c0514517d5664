// The server's end of the thread in typed-props/read/.
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { PACKAGE_ROOT } from '../paths.js'

/** The files that the thread starts from. */
export interface Setup {
  typescript: string
  vueCompiler: string
  tsconfig: string
  /** The user named the config, so no other is looked for. */
  isNamed: boolean
}

export type Request =
  | { kind: 'warmUp' }
  | { kind: 'refresh'; hasOtherFiles: boolean }
  | { kind: 'read'; component: string }

export interface Reply {
  /** As JSON. */
  table?: string
  /** The files that answers rest on from now on. */
  sources: string[]
  error?: string
}

export class Reader {
  private readonly worker: Worker
  /** The thread answers in order. */
  private readonly waiting: ((reply: Reply) => void)[] = []
  /** The reply to every request, once the thread has ended. */
  private lastWord?: Reply

  constructor(setup: Setup) {
    const file = join(PACKAGE_ROOT, 'es/typed-props/worker.js')
    this.worker = new Worker(file, { workerData: setup, execArgv: [] })
    this.worker.on('message', (reply: Reply) => {
      this.waiting.shift()?.(reply)
      if (!this.waiting.length) this.worker.unref()
    })
    this.worker.on('error', (error) => this.end({ error: String(error), sources: [] }))
  }

  ask(request: Request): Promise<Reply> {
    if (this.lastWord) return Promise.resolve(this.lastWord)
    this.worker.ref()
    this.worker.postMessage(request)
    return new Promise((resolve) => this.waiting.push(resolve))
  }

  async stop(): Promise<void> {
    this.end({ sources: [] })
    // A late reply would `unref` the thread, and Node would then exit without waiting for its end.
    this.worker.removeAllListeners('message')
    await this.worker.terminate()
  }

  private end(reply: Reply): void {
    this.lastWord = reply
    for (const resolve of this.waiting.splice(0)) resolve(reply)
  }
}
