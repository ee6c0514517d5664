// The worker thread. It extracts tables one request at a time, while the dev server stays responsive.
import { parentPort } from 'node:worker_threads'
import { setup } from './compilers.js'
import { extractFileTables } from './file-tables.js'
import { mergeFileTables } from './open-keys/merge.js'
import { takeNewDependencies } from './programs/disk.js'
import { Projects } from './programs/projects.js'
import type { WorkerReply, WorkerRequest } from './protocol.js'

type NumberedRequest = WorkerRequest & { id: number }
type Result = Omit<WorkerReply, 'id' | 'dependencies'>

const projects = new Projects()
const queue: NumberedRequest[] = []

function extract(file: string): Result {
  const project = projects.projectFor(file)
  const exact = project && extractFileTables(file, project.load())
  if (!exact) return {}
  const open = setup.isLibrary && extractFileTables(file, project.loadWithOpenKeys())
  return { json: JSON.stringify(open ? mergeFileTables(open, exact) : exact) }
}

function handle(request: WorkerRequest): Result {
  try {
    if (request.kind === 'warmUp') projects.warmUp()
    if (request.kind === 'refresh')
      return { unaffected: projects.refresh(request.changed, request.files) }
    if (request.kind === 'reset') projects.invalidate()
    return request.kind === 'extract' ? extract(request.file) : {}
  } catch (error) {
    return { error: String(error) }
  }
}

/**
 * Removes the next request from the queue. A page may ask for the files of many packages at once, so
 * files whose program is already loaded go first. That avoids creating each program many times.
 */
function takeNext(): NumberedRequest {
  const isReady = (request: WorkerRequest): boolean =>
    request.kind !== 'extract' || projects.isLoaded(request.file)
  const index = queue.length > 1 ? queue.findIndex(isReady) : 0
  return queue.splice(Math.max(index, 0), 1)[0]
}

parentPort?.on('message', (request: NumberedRequest) => {
  queue.push(request)
  setImmediate(() => {
    const next = takeNext()
    const reply: WorkerReply = { id: next.id, ...handle(next), dependencies: takeNewDependencies() }
    parentPort?.postMessage(reply)
  })
})
