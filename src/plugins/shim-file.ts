// The plugins go by file, not by name. So they find this copy of the package however it is reached,
// and no other copy.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { PACKAGE_ROOT, realPath } from './paths.js'

const fullBuilds = ['es', 'dist'].map((folder) => join(PACKAGE_ROOT, folder, 'index.js'))

/** If `file` is a full build of this copy, the shim that lies beside it. */
export function shimBeside(file: string): string | undefined {
  if (basename(file) !== 'index.js' || !existsSync(file)) return
  if (fullBuilds.includes(realPath(file))) return join(dirname(file), 'shim.js')
}

/** For the `load` hook of Rollup and Vite: the shim's code in place of the full build's. */
export function loadShim(id: string): string | undefined {
  // A dev server adds a version to the id.
  const shim = shimBeside(id.replace(/\?v=\w+$/, ''))
  return shim && readFileSync(shim, 'utf8')
}
