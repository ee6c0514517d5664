// The thread that reads types, so that the dev server goes on answering. It takes one request at a time.
import { parentPort } from 'node:worker_threads'
import type { Reply, Request } from '../../plugins/typed-props/reader.js'
import { Configs, type Config } from './configs.js'
import { Project } from './project.js'

const knownSources = new Set<string>()
const newSources: string[] = []

function addSource(file: string): void {
  if (!knownSources.has(file)) newSources.push(file)
  knownSources.add(file)
}

let configs = new Configs(addSource)
const projects = new Map<string, Project>()

function projectOf(config: Config): Project {
  const project = projects.get(config.path) ?? new Project(config, addSource)
  projects.set(config.path, project)
  return project
}

/** Reads the program while the server starts and the browser opens. */
function warmUp(): void {
  const config = configs.ofProject.find(({ files }) =>
    [...files].some((file) => file.endsWith('.vue')),
  )
  if (config) projectOf(config).load().getTypeChecker()
}

function refresh(hasOtherFiles: boolean): void {
  configs = new Configs(addSource)
  for (const [path, project] of projects) {
    const config = configs.at(path)
    if (config) project.refresh(config, hasOtherFiles)
    else projects.delete(path)
  }
}

function read(component: string): string | undefined {
  const config = configs.holding(component)
  const table = config && projectOf(config).read(component)
  return table && JSON.stringify(table)
}

function answer(request: Request): Reply {
  try {
    if (request.kind === 'warmUp') warmUp()
    if (request.kind === 'refresh') refresh(request.hasOtherFiles)
    const table = request.kind === 'read' ? read(request.component) : undefined
    return { table, sources: newSources.splice(0) }
  } catch (error) {
    return { error: String(error), sources: [] }
  }
}

parentPort?.on('message', (request: Request) => parentPort?.postMessage(answer(request)))
