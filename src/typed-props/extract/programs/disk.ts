// All that the thread asks of the disk goes through here, so that the server knows what to watch.
import { join } from 'node:path'
import { toSlashes } from '../../../node/paths.js'
import { stampOf, type Fact, type Kind, type Stamp } from '../fingerprint.js'
import { ts } from '../compilers.js'

const stamps = new Map<Fact, Stamp>()
const untold: [Fact, Stamp][] = []

/** The answer stays the same until the server says that it has changed. */
export function ask(kind: Kind, path: string): Stamp {
  const fact: Fact = `${kind} ${path}`
  let stamp = stamps.get(fact)
  if (stamp === undefined) {
    stamps.set(fact, (stamp = stampOf(fact)))
    untold.push([fact, stamp])
  }
  return stamp
}

export const forgetFacts = (facts: Fact[]): void => facts.forEach((fact) => stamps.delete(fact))

export const takeNewFacts = (): [Fact, Stamp][] => untold.splice(0)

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
