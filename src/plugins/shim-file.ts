// The plugins go by file, not by name. So they find each copy of this version of the package, however
// it is reached, and no other version.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { PACKAGE_ROOT } from '../node/package-root.js'
import { stripVersionQuery } from '../node/paths.js'

const readIfExists = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '')

/** The size rules out the `index.js` of other packages, which are then not read. */
const haveSameCode = (a: string, b: string): boolean =>
  existsSync(a) &&
  existsSync(b) &&
  statSync(a).size === statSync(b).size &&
  readIfExists(a) === readIfExists(b)

const versionAt = (root: string): unknown =>
  JSON.parse(readIfExists(join(root, 'package.json')) || '{}').version

/** If `file` is a full build of this version, the shim that lies beside it. */
export function shimBeside(file: string): string | undefined {
  const folder = dirname(file)
  const format = basename(folder)
  if (basename(file) !== 'index.js' || (format !== 'es' && format !== 'dist')) return
  // A name would not do: the published package has the same one.
  const hasSameCode = haveSameCode(file, join(PACKAGE_ROOT, format, 'index.js'))
  if (hasSameCode && versionAt(dirname(folder)) === versionAt(PACKAGE_ROOT)) {
    return join(folder, 'shim.js')
  }
}

/** For the `load` hook of Rollup and Vite: the shim's code in place of the full build's. */
export function loadShim(id: string): string | undefined {
  const shim = shimBeside(stripVersionQuery(id))
  return shim && readFileSync(shim, 'utf8')
}

/** A `define` that switches off the checks that libraries ship, which import no file to swap. */
export const CHECKS_OFF = { 'globalThis.__VUE_TYPES_CHECKS__': 'false' }

/** The same for a tool that has no `define`. The code keeps its length, and so its source map. */
export function switchChecksOff(code: string): { code: string; map: null } | undefined {
  const [[name, value]] = Object.entries(CHECKS_OFF)
  // An assignment to it has to stay. A minifier may put a read on either side of a comparison.
  const reads = /(?<![.\w])globalThis\.__VUE_TYPES_CHECKS__\b(?!\s*(\?\?|\|\||&&)?=(?!=))/g
  if (code.includes(name))
    return { code: code.replace(reads, value.padEnd(name.length)), map: null }
}
