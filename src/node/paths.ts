import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** As Vite does it. On Windows, only this form gives the drive letter in one case. */
export const realPath = (path: string): string => realpathSync.native(path)

/** As Vite and TypeScript write a path. */
export const toSlashes = (path: string): string => path.replaceAll('\\', '/')

/** A dev server adds a version to the id of a module. */
export const fileOf = (id: string): string => id.replace(/\?v=\w+$/, '')

/** This code is built into `es/plugins` and `dist/plugins`. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url))
