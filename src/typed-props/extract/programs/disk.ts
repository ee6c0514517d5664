// The worker's access to the disk. Every read is recorded and reported to the main thread, which
// uses the records to notice changes.
import { join } from 'node:path'
import { normalizePath } from '../../../node/paths.js'
import { ts, vueCompiler } from '../compilers.js'
import { fingerprintOf, hasChanged, readText } from '../fingerprint.js'
import type { DependencyKind, FileDependency, Fingerprint } from '../fingerprint.js'

const fingerprints = new Map<FileDependency, Fingerprint>()
const unreported: [FileDependency, Fingerprint][] = []

function record(dependency: FileDependency, fingerprint: Fingerprint): Fingerprint {
  if (fingerprints.get(dependency) !== fingerprint) unreported.push([dependency, fingerprint])
  fingerprints.set(dependency, fingerprint)
  return fingerprint
}

/** Returns a fingerprint, which is cached until the main thread says that it has changed. */
function lookUp(kind: DependencyKind, path: string): Fingerprint {
  const dependency: FileDependency = `${kind} ${path}`
  return (
    fingerprints.get(dependency) ??
    record(
      dependency,
      fingerprintOf(dependency, () => vueCompiler),
    )
  )
}

/** Whether the worker has read a dependency as it is now. */
export function isUpToDate(dependency: FileDependency): boolean {
  const known = fingerprints.get(dependency)
  if (known === undefined) return false
  return !hasChanged(
    dependency,
    known,
    fingerprintOf(dependency, () => vueCompiler, known),
  )
}

export function forgetDependencies(dependencies: FileDependency[]): void {
  for (const dependency of dependencies) fingerprints.delete(dependency)
}

export const takeNewDependencies = (): [FileDependency, Fingerprint][] => unreported.splice(0)

function readFile(path: string): string | undefined {
  const { text, fingerprint } = readText(path, () => vueCompiler)
  record(`text ${path}`, fingerprint)
  // TypeScript knows how to decode a file that starts with a byte order mark.
  return text && /^[\uFEFF\uFFFD]/.test(text) ? ts.sys.readFile(path) : text
}

/** The file system functions that TypeScript's hosts need. */
export const disk = {
  fileExists: (path: string): boolean => !!lookUp('file', path),
  directoryExists: (path: string): boolean => !!lookUp('folder', path),
  getDirectories: (path: string): string[] => lookUp('folders', path).split('/').filter(Boolean),
  realpath: (path: string): string => normalizePath(lookUp('link', path) || path),
  readFile,
}

/** Records the source files in a folder and in the subfolders that `enters` accepts. */
export function recordTree(folder: string, enters: (folder: string) => boolean): void {
  const seen = new Set<string>()
  const folders = [folder]
  for (const one of folders) {
    const real = disk.realpath(one)
    if (seen.has(real)) continue
    seen.add(real)
    lookUp('sources', one)
    folders.push(
      ...disk
        .getDirectories(one)
        .map((name) => normalizePath(join(one, name)))
        .filter(enters),
    )
  }
}
