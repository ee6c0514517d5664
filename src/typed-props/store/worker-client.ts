// The server's end of the thread in read/.
import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { PACKAGE_ROOT } from '../../node/paths.js'
import type { WorkerReply, WorkerRequest, WorkerSetup } from '../extract/protocol.js'

export const WORKER_FILE = join(PACKAGE_ROOT, 'es/typed-props/worker.js')

type Answer = Omit<WorkerReply, 'id'>

export class WorkerClient {
  private readonly worker: Worker
  private readonly waiting = new Map<number, (answer: Answer) => void>()
  private requests = 0
  /** The answer to every request, once the thread has ended. */
  private lastWord?: Answer

  constructor(setup: WorkerSetup) {
    this.worker = new Worker(WORKER_FILE, { workerData: setup, execArgv: [] })
    this.worker.on('message', (reply: WorkerReply) => {
      this.waiting.get(reply.id)?.(reply)
      this.waiting.delete(reply.id)
      if (!this.waiting.size) this.worker.unref()
    })
    this.worker.on('error', (error) => this.end({ error: String(error), facts: [] }))
  }

  ask(request: WorkerRequest): Promise<Answer> {
    if (this.lastWord) return Promise.resolve(this.lastWord)
    const id = ++this.requests
    this.worker.ref()
    this.worker.postMessage({ ...request, id })
    return new Promise((resolve) => this.waiting.set(id, resolve))
  }

  async stop(): Promise<void> {
    this.end({ facts: [] })
    // A late reply would `unref` the thread, and Node would then exit without waiting for its end.
    this.worker.removeAllListeners('message')
    await this.worker.terminate()
  }

  private end(answer: Answer): void {
    this.lastWord = answer
    for (const resolve of this.waiting.values()) resolve(answer)
    this.waiting.clear()
  }
}
