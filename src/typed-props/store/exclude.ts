import nodePath, { type PlatformPath } from 'node:path'
import picomatch from 'picomatch'
import { relativePath } from '../../node/paths.js'
import type { Pattern } from './options.js'

/**
 * Converts a pattern to a glob in which only `*`, `?` and braces are special. Route folders have
 * names such as `[id]` and `(shop)`, which must match literally.
 */
const toGlob = (pattern: string): string =>
  pattern
    .replace(/[[\]()!+@|^$"]/g, '\\$&')
    .replace(/\{([^{},]*)\}/g, '$1')
    // This makes `**` cross folders even inside a name, as in `src/**.old.vue`.
    .replace(/(?<=[^/])\*\*|\*\*(?=[^/])/g, '{*,*/**/*}')

/**
 * Returns a function that says whether a file is excluded. A string is a path or a glob relative to
 * the root. A regular expression is tested against the absolute path.
 */
export function toExcluder(
  exclude: Pattern | readonly Pattern[],
  root: string,
  paths: PlatformPath = nodePath,
): (file: string) => boolean {
  // Wildcards do not match `..`, so it is replaced. Otherwise they could not match files outside
  // the root.
  const fromRoot = (path: string): string =>
    relativePath(root, paths.resolve(root, path), paths).replace(/(?<=^|\/)\.\.(?=\/|$)/g, '↑↑')
  const tests = [exclude].flat().map((pattern) => {
    if (typeof pattern !== 'string') return (file: string) => file.search(pattern) >= 0
    const glob = toGlob(fromRoot(pattern))
    // A glob that names a folder also matches everything inside it.
    const isMatch = picomatch(glob ? [glob, `${glob}/**`] : [], { dot: true })
    return (file: string) => isMatch(fromRoot(file))
  })
  return (file) => tests.some((test) => test(file))
}
