// All that the thread asks of the disk goes through here, so that the server knows what to watch.
import { join } from 'node:path'
import { toSlashes } from '../../../node/paths.js'
import {
  fingerprintOf,
  type FileDependency,
  type DependencyKind,
  type Fingerprint,
} from '../fingerprint.js'
import { ts } from '../compilers.js'

const stamps = new Map<FileDependency, Fingerprint>()
const untold: [FileDependency, Fingerprint][] = []

/** The answer stays the same until the server says that it has changed. */
export function ask(kind: DependencyKind, path: string): Fingerprint {
  const fact: FileDependency = `${kind} ${path}`
  let stamp = stamps.get(fact)
  if (stamp === undefined) {
    stamps.set(fact, (stamp = fingerprintOf(fact)))
    untold.push([fact, stamp])
  }
  return stamp
}

export const forgetFacts = (facts: FileDependency[]): void =>
  facts.forEach((fact) => stamps.delete(fact))

export const takeNewFacts = (): [FileDependency, Fingerprint][] => untold.splice(0)

export const disk = {
  fileExists: (path: string): boolean => !!ask('file', path),
  directoryExists: (path: string): boolean => !!ask('folder', path),
  getDirectories: (path: string): string[] => ask('folders', path).split('/').filter(Boolean),
  realpath: (path: string): string => toSlashes(ask('link', path) || path),
  /** The stamp comes first, so that a write in between counts as a change. */
  readFile: (path: string): string | undefined =>
    ask('text', path) ? ts.sys.readFile(path) : undefined,
}

/** Notes which sources there are in a folder, and in those below it that are to be entered. */
export function noteTree(folder: string, enters: (folder: string) => boolean): void {
  const seen = new Set<string>()
  const folders = [folder]
  for (const one of folders) {
    const real = disk.realpath(one)
    if (seen.has(real)) continue
    seen.add(real)
    ask('sources', one)
    folders.push(
      ...disk
        .getDirectories(one)
        .map((name) => toSlashes(join(one, name)))
        .filter(enters),
    )
  }
}
