// Sends requests to the worker thread in extract/, and matches them with its replies.
import { Worker } from 'node:worker_threads'
import type { WorkerReply, WorkerRequest, WorkerSetup } from '../extract/protocol.js'

export type WorkerResult = Omit<WorkerReply, 'id'>

export class WorkerClient {
  private readonly worker: Worker
  private readonly pending = new Map<number, (result: WorkerResult) => void>()
  private lastId = 0
  /** Once the thread has crashed or stopped, every request gets this result. */
  private finalResult?: WorkerResult

  constructor(workerFile: string, setup: WorkerSetup) {
    this.worker = new Worker(workerFile, { workerData: setup, execArgv: [] })
    this.worker.on('message', (reply: WorkerReply) => {
      this.pending.get(reply.id)?.(reply)
      this.pending.delete(reply.id)
      // An idle thread must not keep the process alive.
      if (!this.pending.size) this.worker.unref()
    })
    this.worker.on('error', (error) => this.end({ error: String(error), dependencies: [] }))
  }

  request(request: WorkerRequest): Promise<WorkerResult> {
    if (this.finalResult) return Promise.resolve(this.finalResult)
    const id = ++this.lastId
    this.worker.ref()
    this.worker.postMessage({ ...request, id })
    return new Promise((resolve) => this.pending.set(id, resolve))
  }

  async stop(): Promise<void> {
    this.end({ error: 'stopped', dependencies: [] })
    // A late reply would `unref` the thread, and Node would then exit without waiting for its end.
    this.worker.removeAllListeners('message')
    await this.worker.terminate()
  }

  private end(result: WorkerResult): void {
    this.finalResult = result
    for (const resolve of this.pending.values()) resolve(result)
    this.pending.clear()
  }
}
