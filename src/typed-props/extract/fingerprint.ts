// What a type can depend on, in a form that can be looked up again without TypeScript.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs'
import { join } from 'node:path'

/** A question to the disk, as in `text /app/src/api.ts`. */
export type FileDependency = `${DependencyKind} ${string}`
/** Its answer, or enough of that to see a change. */
export type Fingerprint = string

export const hashOf = (text: string): string => createHash('sha1').update(text).digest('hex')

const statsOf = (path: string): Stats | undefined => statSync(path, { throwIfNoEntry: false })

/** The files that an `include` may name. A JSON file counts only if it is imported. */
const SOURCE = /\.([cm]?[jt]sx?|vue)$/

/** Nuxt writes the files in its hidden folder anew at each start, mostly with the same text. */
const isGenerated = (path: string): boolean => /\/(\.nuxt|\.cache)\//.test(path)

const QUESTIONS = {
  text(path: string): Fingerprint {
    if (isGenerated(path)) return hashOf(readFileSync(path, 'utf8'))
    const stats = statsOf(path)
    // A package manager may set the time of modification, but not that of the change.
    return stats ? `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}` : ''
  },
  file: (path: string): Fingerprint => (statsOf(path)?.isFile() ? 'yes' : ''),
  folder: (path: string): Fingerprint => (statsOf(path)?.isDirectory() ? 'yes' : ''),
  link: (path: string): Fingerprint => realpathSync.native(path),
  folders: (path: string): Fingerprint => foldersIn(path).join('/'),
  sources: (path: string): Fingerprint =>
    hashOf(readdirSync(path).filter(isSource).sort().join('/')),
}

export type DependencyKind = keyof typeof QUESTIONS

/** Vite writes a copy of its config for a moment. */
const isSource = (name: string): boolean => SOURCE.test(name) && !name.includes('.timestamp-')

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

export const pathOf = (fact: FileDependency): string => fact.slice(fact.indexOf(' ') + 1)

export const isTextDependency = (fact: FileDependency): boolean => fact.startsWith('text ')

export function fingerprintOf(fact: FileDependency): Fingerprint {
  try {
    return QUESTIONS[fact.slice(0, fact.indexOf(' ')) as DependencyKind](pathOf(fact))
  } catch {
    // What cannot be read is not there, for TypeScript too.
    return ''
  }
}
