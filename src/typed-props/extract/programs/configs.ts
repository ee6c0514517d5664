// Parses `tsconfig` files, and finds the one that includes a file.
import { basename, dirname, resolve } from 'node:path'
import type { ParsedCommandLine, System } from 'typescript'
import { normalizePath } from '../../../node/paths.js'
import { setup, ts } from '../compilers.js'
import { disk, recordTree } from './disk.js'

export interface TsConfig {
  path: string
  parsed: ParsedCommandLine
  files: Set<string>
  references: string[]
}

const VUE_FILES = [{ extension: 'vue', isMixedContent: true, scriptKind: ts.ScriptKind.Deferred }]

/**
 * Lists the files of an `include`, and records the folders that it covers so that a new file is
 * noticed. As in TypeScript, a wildcard skips hidden folders and `node_modules` unless the pattern
 * names them.
 */
const readDirectory: System['readDirectory'] = (base, extensions, excludes = [], includes = []) => {
  const from = (path: string): string => normalizePath(resolve(base, path))
  const excluded = excludes.map((path) => from(path.replace(/\/\*\*(\/\*)?$/, '')))
  for (const include of includes.map(from)) {
    const [start, ...rest] = include.split(/\/(?=[^/]*[*?])/)
    const isNamed = (name: string): boolean =>
      rest
        .join('/')
        .split('/')
        .some((part) => part === name || (name[0] === '.' && part[0] === '.'))
    const enters = (folder: string): boolean =>
      !excluded.includes(folder) &&
      (!/^(\.|node_modules$)/.test(basename(folder)) || isNamed(basename(folder)))
    if (disk.directoryExists(start)) recordTree(start, enters)
    else disk.fileExists(start)
  }
  return ts.sys.readDirectory(base, extensions, excludes, includes)
}

function parse(path: string): TsConfig | undefined {
  // Errors in a config are ignored here. The project's own type check reports them.
  const host = { ...ts.sys, ...disk, readDirectory, onUnRecoverableConfigFileDiagnostic() {} }
  const parsed = ts.getParsedCommandLineOfConfigFile(
    path,
    {},
    host,
    undefined,
    undefined,
    VUE_FILES,
  )
  if (!parsed) return
  const references = parsed.projectReferences?.map(ts.resolveProjectReferencePath) ?? []
  return { path, parsed, files: new Set(parsed.fileNames), references }
}

/**
 * Whether a file is in a `node_modules` folder. One that contains the project itself does not
 * count.
 */
export const isInstalled = (file: string): boolean =>
  file.replace(dirname(setup.tsconfigs[0]), '').includes('/node_modules/')

/** Whether a file belongs to Vue, or to the CSS types that Vue uses. */
export const isVueFile = (file: string): boolean =>
  /\/node_modules\/(vue|@vue\/(reactivity|runtime-\w+|shared)|csstype)\//.test(file)

/**
 * A cache of parsed configs. It is replaced whenever files are added or removed, or a config
 * changes.
 */
export class TsConfigs {
  private readonly parsed = new Map<string, TsConfig | undefined>()
  private readonly holders = new Map<string, TsConfig | undefined>()

  at(path: string): TsConfig | undefined {
    if (!this.parsed.has(path)) this.parsed.set(path, parse(path))
    return this.parsed.get(path)
  }

  /** Yields these configs and, recursively, their project references. */
  *withReferences(paths: string[], seen = new Set<string>()): Generator<TsConfig> {
    for (const path of paths) {
      const config = !seen.has(path) && this.at(path)
      seen.add(path)
      if (!config) continue
      yield config
      yield* this.withReferences(config.references, seen)
    }
  }

  /** Yields the configs that may include a file: the nearest first, and the project's last. */
  around(file: string): Generator<TsConfig> {
    const paths = []
    const searches = !setup.isNamed && !isInstalled(file)
    for (let at = dirname(file); searches; at = dirname(at)) {
      const path = `${at.replace(/\/$/, '')}/tsconfig.json`
      if (disk.fileExists(path)) paths.push(path)
      if (setup.tsconfigs.includes(path) || at === dirname(at)) break
    }
    return this.withReferences([...paths, ...setup.tsconfigs])
  }

  /** Returns the nearest config that includes a file. */
  holding(file: string): TsConfig | undefined {
    if (!this.holders.has(file)) this.holders.set(file, this.search(file))
    return this.holders.get(file)
  }

  private search(file: string): TsConfig | undefined {
    for (const config of this.around(file)) if (config.files.has(file)) return config
  }
}
