import { relative, resolve } from 'node:path'
import type { Pattern } from '../options.js'
import { toSlashes } from '../paths.js'

const WILDCARDS: Record<string, string> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' }

/** A glob also matches all that is in a folder that it names. */
function fromGlob(glob: string): RegExp {
  const source = glob
    .replace(/\*\*\/?|[*?]|[.+^$()|[\]\\]/g, (part) => WILDCARDS[part] ?? `\\${part}`)
    .replace(/\{(.*?)\}/g, (_, choices: string) => `(${choices.replaceAll(',', '|')})`)
  return new RegExp(`^${source}(/|$)`)
}

/** A string is a path or a glob, from the root. A regular expression is tried on the whole path. */
export function toExcluder(
  exclude: Pattern | readonly Pattern[],
  root: string,
): (file: string) => boolean {
  const fromRoot = (path: string): string => toSlashes(relative(root, resolve(root, path)))
  const tests = [exclude].flat().map((pattern) => {
    if (typeof pattern !== 'string') return (file: string) => file.search(pattern) >= 0
    const glob = fromGlob(fromRoot(pattern))
    return (file: string) => glob.test(fromRoot(file))
  })
  return (file) => tests.some((test) => test(file))
}
