// Records what the type checker has read from disk, in a form that can be checked again without
// loading TypeScript. The worker thread and the main thread both use this file.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs'
import { join } from 'node:path'
import { realPath } from '../../node/paths.js'

/** One fact about the disk: a kind and a path, as in `text /app/src/api.ts` or `folder /app/src`. */
export type FileDependency = `${DependencyKind} ${string}`

export type DependencyKind = 'text' | 'file' | 'folder' | 'link' | 'folders' | 'sources'

/**
 * The state of a dependency. It is empty for something that does not exist. For the text of a file,
 * it has three parts: a hash of its effect on other files, a hash of its content, and its `stat`.
 */
export type Fingerprint = string

/**
 * How far a change reaches. A `local` change affects only the types that refer to the changed file.
 * A `global` one, such as a new file or an edit to `tsconfig.json`, may affect any type.
 */
export type Change = 'none' | 'local' | 'global'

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

const IMPORT = /\b(?:from|import|require)[\s(]*(['"])[^'"\n]*\1/g

/** Whether a file may affect types that do not import it. When in doubt, the answer is yes. */
function mayHaveGlobalEffect(path: string, text: string): boolean {
  if (path.includes('/node_modules/')) return true
  if (/\bdeclare\s+(global|module)\b|<reference\s/.test(text)) return true
  if (path.endsWith('.vue')) return false
  return !/^(import|export)\s/m.test(text) || /\bnamespace\s/.test(text)
}

/** Reads a file, and returns its text together with the fingerprint of exactly that text. */
export function readText(path: string): { text?: string; fingerprint: Fingerprint } {
  try {
    // The `stat` comes first, so that a write in between is noticed by the next check.
    const statKey = statKeyOf(path)
    const text = readFileSync(path, 'utf8')
    const content = hashOf(text)
    // A module affects unrelated files only through its imports, which may bring in global types.
    const effect = mayHaveGlobalEffect(path, text)
      ? content
      : hashOf(`imports ${text.match(IMPORT)}`)
    return { text, fingerprint: `${effect} ${content} ${statKey}` }
  } catch {
    // TypeScript also treats a file that it cannot read as missing.
    return { fingerprint: '' }
  }
}

/** Whether every edit to the file with this fingerprint is a `global` change. */
export function isGlobalText(fingerprint: Fingerprint): boolean {
  const [effect, content] = fingerprint.split(' ')
  return effect === content
}

/** Whether an `include` may match this file. Vite briefly writes a timestamped copy of its config. */
const isSource = (name: string): boolean =>
  /\.([cm]?[jt]sx?|vue)$/.test(name) && !name.includes('.timestamp-')

function foldersIn(path: string): string[] {
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) =>
      entry.isSymbolicLink()
        ? fingerprintOf(`folder ${join(path, entry.name)}`)
        : entry.isDirectory(),
    )
    .map(({ name }) => name)
    .sort()
}

const READERS: Record<DependencyKind, (path: string, known?: Fingerprint) => Fingerprint> = {
  text: (path, known) =>
    known?.endsWith(` ${statKeyOf(path)}`) ? known : readText(path).fingerprint,
  file: (path) => (statsOf(path)?.isFile() ? 'yes' : ''),
  folder: (path) => (statsOf(path)?.isDirectory() ? 'yes' : ''),
  link: (path) => realPath(path),
  folders: (path) => foldersIn(path).join('/'),
  sources: (path) => hashOf(readdirSync(path).filter(isSource).sort().join('/')),
}

/** Returns the current fingerprint. With `known`, a file whose `stat` is unchanged is not read. */
export function fingerprintOf(dependency: FileDependency, known?: Fingerprint): Fingerprint {
  const kind = dependency.slice(0, dependency.indexOf(' ')) as DependencyKind
  try {
    return READERS[kind](pathOf(dependency), known)
  } catch {
    // TypeScript also treats a path that it cannot read as missing.
    return ''
  }
}

/** Compares two fingerprints. A file that was rewritten with the same text has not changed. */
export function compareFingerprints(
  dependency: FileDependency,
  before: Fingerprint,
  after: Fingerprint,
): Change {
  if (before === after) return 'none'
  if (!isTextDependency(dependency)) return 'global'
  const [oldEffect, oldContent] = before.split(' ')
  const [newEffect, newContent] = after.split(' ')
  if (oldEffect !== newEffect) return 'global'
  return oldContent === newContent ? 'none' : 'local'
}
