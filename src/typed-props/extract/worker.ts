// The thread that reads types, so that the dev server goes on answering. It takes one request at a time.
import { parentPort } from 'node:worker_threads'
import { takeNewFacts } from './programs/disk.js'
import { Projects } from './programs/projects.js'
import type { WorkerReply, WorkerRequest } from './protocol.js'
import { extractFileTables } from './file-tables.js'

type Numbered = WorkerRequest & { id: number }

const projects = new Projects()
const queue: Numbered[] = []

function read(file: string): string | undefined {
  const program = projects.programFor(file)
  const reading = program && extractFileTables(file, program)
  return reading && JSON.stringify(reading)
}

function answer(request: Numbered): Omit<WorkerReply, 'id' | 'facts'> {
  try {
    if (request.kind === 'warmUp') projects.warmUp()
    if (request.kind === 'refresh') projects.refresh(request.changed)
    if (request.kind === 'forget') projects.outdate()
    return request.kind === 'read' ? { reading: read(request.file) } : {}
  } catch (error) {
    return { error: String(error) }
  }
}

/** A page asks for the files of many packages at once. Those of a program that is loaded go first. */
function takeNext(): Numbered {
  const isReady = (request: WorkerRequest): boolean =>
    request.kind !== 'read' || projects.isLoaded(request.file)
  const index = queue.length > 1 ? queue.findIndex(isReady) : 0
  return queue.splice(Math.max(index, 0), 1)[0]
}

parentPort?.on('message', (request: Numbered) => {
  queue.push(request)
  setImmediate(() => {
    const next = takeNext()
    const reply: WorkerReply = { id: next.id, ...answer(next), facts: takeNewFacts() }
    parentPort?.postMessage(reply)
  })
})
