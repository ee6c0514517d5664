// Finds the shim for a file of the full build. The plugins swap by file, and not by package name.
// That way they find every copy of this version, however it is imported, and leave other versions
// alone.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { PACKAGE_ROOT } from '../node/package-root.js'
import { stripVersionQuery } from '../node/paths.js'

const readIfExists = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '')

/**
 * Compares two files. Their sizes are compared first, so that other packages' `index.js` files are
 * not read.
 */
const haveSameCode = (a: string, b: string): boolean =>
  existsSync(a) &&
  existsSync(b) &&
  statSync(a).size === statSync(b).size &&
  readIfExists(a) === readIfExists(b)

const versionAt = (root: string): unknown =>
  JSON.parse(readIfExists(join(root, 'package.json')) || '{}').version

/** Returns the path of the shim next to `file`, if `file` is the full build of this version. */
export function shimBeside(file: string): string | undefined {
  const folder = dirname(file)
  const format = basename(folder)
  if (basename(file) !== 'index.js' || (format !== 'es' && format !== 'dist')) return
  // The package name is not enough, because the published package has the same one.
  const hasSameCode = haveSameCode(file, join(PACKAGE_ROOT, format, 'index.js'))
  if (hasSameCode && versionAt(dirname(folder)) === versionAt(PACKAGE_ROOT)) {
    return join(folder, 'shim.js')
  }
}

/**
 * Returns the shim's code if `id` is the full build. This is for the `load` hook of Rollup and
 * Vite.
 */
export function loadShim(id: string): string | undefined {
  const shim = shimBeside(stripVersionQuery(id))
  return shim && readFileSync(shim, 'utf8')
}

/**
 * A `define` that switches off the checks that libraries embed. Those import no file that could be
 * swapped.
 */
export const CHECKS_OFF = { 'globalThis.__VUE_TYPES_CHECKS__': 'false' }

/**
 * Applies `CHECKS_OFF` for a tool that has no `define`. The code keeps its length, so its source
 * map stays valid.
 */
export function switchChecksOff(code: string): { code: string; map: null } | undefined {
  const [[name, value]] = Object.entries(CHECKS_OFF)
  // This matches reads only, since an app may also assign to the variable.
  const reads = /(?<![.\w])globalThis\.__VUE_TYPES_CHECKS__\b(?!\s*(\?\?|\|\||&&)?=(?!=))/g
  if (code.includes(name))
    return { code: code.replace(reads, value.padEnd(name.length)), map: null }
}
