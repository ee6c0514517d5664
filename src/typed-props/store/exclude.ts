import nodePath, { type PlatformPath } from 'node:path'
import picomatch from 'picomatch'
import { relativePath } from '../../node/paths.js'
import type { Pattern } from './options.js'

/** Only `*`, `?` and braces are special: the folders of a router have names such as `[id]` and `(shop)`. */
const toGlob = (pattern: string): string =>
  pattern
    .replace(/[[\]()!+@|^$"]/g, '\\$&')
    .replace(/\{([^{},]*)\}/g, '$1')
    // Within a name, too, `**` crosses folders.
    .replace(/(?<=[^/])\*\*|\*\*(?=[^/])/g, '{*,*/**/*}')

/** A string is a path or a glob, from the root. A regular expression is tried on the whole path. */
export function toExcluder(
  exclude: Pattern | readonly Pattern[],
  root: string,
  paths: PlatformPath = nodePath,
): (file: string) => boolean {
  // The matcher's wildcards would not take a `..`, and so no file beside the root.
  const fromRoot = (path: string): string =>
    relativePath(root, paths.resolve(root, path), paths).replace(/(?<=^|\/)\.\.(?=\/|$)/g, '↑↑')
  const tests = [exclude].flat().map((pattern) => {
    if (typeof pattern !== 'string') return (file: string) => file.search(pattern) >= 0
    const glob = toGlob(fromRoot(pattern))
    // A glob also matches all that is in a folder that it names.
    const isMatch = picomatch(glob ? [glob, `${glob}/**`] : [], { dot: true })
    return (file: string) => isMatch(fromRoot(file))
  })
  return (file) => tests.some((test) => test(file))
}
