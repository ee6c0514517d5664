// Path helpers that spell paths the way Vite does. Tests pass `path.win32` to cover Windows.
import { realpathSync } from 'node:fs'
import nodePath, { type PlatformPath } from 'node:path'

/** Converts backslashes to slashes and a drive letter to upper case, so that a file has one name. */
export const normalizePath = (path: string): string =>
  path.replaceAll('\\', '/').replace(/^[a-z]:\//, (drive) => drive.toUpperCase())

/**
 * Resolves symbolic links. On a mapped network drive, Windows returns the share's own path, such as
 * `\\server\share\app`. Vite keeps the drive letter in module ids, so this does too.
 */
export function realPath(
  path: string,
  resolveLinks: (path: string) => string = realpathSync.native,
): string {
  const real = normalizePath(resolveLinks(path))
  const drive = /^[A-Z]:\//.exec(normalizePath(path))?.[0]
  if (!drive || !real.startsWith('//')) return real
  const share = normalizePath(resolveLinks(drive)).replace(/\/?$/, '/')
  return `${real}/`.startsWith(share) ? drive + real.slice(share.length) : real
}

/** Returns the path from `root` to `file`. It stays absolute if the file is on another drive. */
export const relativePath = (root: string, file: string, paths: PlatformPath = nodePath): string =>
  normalizePath(paths.relative(root, file))

export function isInside(root: string, file: string, paths: PlatformPath = nodePath): boolean {
  const relative = relativePath(root, file, paths)
  return !relative.startsWith('../') && !paths.isAbsolute(relative)
}

/** Removes the `?v=` query that a dev server adds to the id of a module. */
export const stripVersionQuery = (id: string): string => id.replace(/\?v=\w+$/, '')
