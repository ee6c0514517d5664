// Extracted types are out of date when anything changes that TypeScript has read: the text of a file, but also
// whether `./api.ts` exists, or which files a folder has. Each such fact is a *dependency*, and a short text of its
// state is its *fingerprint*. The worker thread records them. The main thread compares them with the disk, which
// needs no TypeScript.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs'
import { join } from 'node:path'
import { realPath } from '../../node/paths.js'
import { toScript, type VueCompiler } from './seen-text.js'

/** One fact about the disk: a kind and a path, as in `text /app/src/api.ts` or `folder /app/src`. */
export type FileDependency = `${DependencyKind} ${string}`

export type DependencyKind = 'text' | 'file' | 'folder' | 'link' | 'folders' | 'sources'

/**
 * The state of a dependency. It is empty for something that does not exist. For the text of a file,
 * it has two parts: a hash of what TypeScript sees of it, and its `stat`. So an edit to a template
 * or a style changes only the second.
 */
export type Fingerprint = string

export const hashOf = (text: string): string => createHash('sha1').update(text).digest('hex')

export const pathOf = (dependency: FileDependency): string =>
  dependency.slice(dependency.indexOf(' ') + 1)

export const isTextDependency = (dependency: FileDependency): boolean =>
  dependency.startsWith('text ')

const statsOf = (path: string): Stats | undefined => statSync(path, { throwIfNoEntry: false })

/** Summarizes a file's `stat`. It includes `ctime`, because a package manager may reset `mtime`. */
export function statKeyOf(path: string): string {
  const stats = statsOf(path)
  return stats ? [stats.size, stats.mtimeMs, stats.ctimeMs, stats.ino].join() : ''
}

/** Reads a file, and returns its text together with the fingerprint of exactly that text. */
export function readText(
  path: string,
  getCompiler: () => VueCompiler,
): { text?: string; fingerprint: Fingerprint } {
  try {
    // The `stat` comes first, so that a write in between is noticed by the next check.
    const statKey = statKeyOf(path)
    const text = readFileSync(path, 'utf8')
    const script = toScript(path, text, getCompiler)
    return { text, fingerprint: `${hashOf(`${script.isTsx} ${script.text}`)} ${statKey}` }
  } catch {
    // TypeScript also treats a file that it cannot read as missing.
    return { fingerprint: '' }
  }
}

/** Whether an `include` may match this file. Vite briefly writes a timestamped copy of its config. */
const isSource = (name: string): boolean =>
  /\.([cm]?[jt]sx?|vue)$/.test(name) && !name.includes('.timestamp-')

function isFolder(path: string): boolean {
  try {
    return !!statsOf(path)?.isDirectory()
  } catch {
    // This is a link that leads in a circle.
    return false
  }
}

function foldersIn(path: string): string[] {
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) =>
      entry.isSymbolicLink() ? isFolder(join(path, entry.name)) : entry.isDirectory(),
    )
    .map(({ name }) => name)
    .sort()
}

const READERS: Record<Exclude<DependencyKind, 'text'>, (path: string) => Fingerprint> = {
  file: (path) => (statsOf(path)?.isFile() ? 'yes' : ''),
  folder: (path) => (isFolder(path) ? 'yes' : ''),
  link: (path) => realPath(path),
  folders: (path) => foldersIn(path).join('/'),
  sources: (path) => hashOf(readdirSync(path).filter(isSource).sort().join('/')),
}

/** Returns the current fingerprint. With `known`, a file whose `stat` is unchanged is not read. */
export function fingerprintOf(
  dependency: FileDependency,
  getCompiler: () => VueCompiler,
  known?: Fingerprint,
): Fingerprint {
  const kind = dependency.slice(0, dependency.indexOf(' ')) as DependencyKind
  const path = pathOf(dependency)
  try {
    if (kind !== 'text') return READERS[kind](path)
    return known?.endsWith(` ${statKeyOf(path)}`) ? known : readText(path, getCompiler).fingerprint
  } catch {
    // TypeScript also treats a path that it cannot read as missing.
    return ''
  }
}

/** Compares two fingerprints. A file that was rewritten with the same text has not changed. */
export const hasChanged = (
  dependency: FileDependency,
  before: Fingerprint,
  after: Fingerprint,
): boolean =>
  isTextDependency(dependency) ? before.split(' ')[0] !== after.split(' ')[0] : before !== after
