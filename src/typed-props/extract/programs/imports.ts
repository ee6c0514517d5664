// Resolves imports as an editor does. It finds `.vue` files, and uses the source of a referenced
// project in place of its build.
import { basename, dirname } from 'node:path'
import type { CompilerHost, ModuleResolutionCache, ModuleResolutionHost } from 'typescript'
import { ts } from '../compilers.js'
import type { TsConfig } from './configs.js'
import { disk } from './disk.js'
import { recordImport } from './import-graph.js'
import { toReal, toVirtual } from './script.js'

/** In every resolution mode, TypeScript looks for `./Row.vue` as `./Row.d.vue.ts`. */
const AS_DECLARATION = /\.d\.vue\.ts$/

const componentFor = (path: string): string | undefined =>
  AS_DECLARATION.test(path) && !disk.fileExists(path)
    ? path.replace(AS_DECLARATION, '.vue')
    : undefined

/** Maps each declaration file that these projects would emit to its source file. */
function sourcesByOutput(references: TsConfig[]): Map<string, string> {
  const entries = references.flatMap(({ parsed }) => {
    const fileNames = parsed.fileNames.map(toVirtual).filter((name) => !/\.d\.[cm]?ts$/.test(name))
    const project = { ...parsed, fileNames, options: { ...parsed.options, composite: true } }
    return fileNames.flatMap((source) =>
      ts
        .getOutputFileNames(project, source, !ts.sys.useCaseSensitiveFileNames)
        .filter((output) => /\.d\.[cm]?ts$/.test(output))
        .map((output) => [output, source] as const),
    )
  })
  return new Map(entries)
}

/**
 * Returns the real path of a file that may not have been built yet. In a workspace, the path may
 * lead through a link to the package.
 */
function wouldBeReal(path: string): string {
  const isThere = disk.fileExists(path) || disk.directoryExists(path) || dirname(path) === path
  return isThere ? disk.realpath(path) : `${wouldBeReal(dirname(path))}/${basename(path)}`
}

function hostWith(sources: Map<string, string>): ModuleResolutionHost {
  const folders = new Set([...sources.keys()].map(dirname))
  for (const folder of folders) folders.add(dirname(folder))
  const isOutput = (path: string, all: { has(path: string): boolean }): boolean =>
    sources.size > 0 && all.has(wouldBeReal(path))
  return {
    ...disk,
    fileExists: (path) =>
      disk.fileExists(componentFor(path) ?? toReal(path)) ||
      (/\.d\.[cm]?ts$/.test(path) && isOutput(path, sources)),
    directoryExists: (path) => disk.directoryExists(path) || isOutput(path, folders),
    realpath: wouldBeReal,
  }
}

export function resolverFor(
  own: TsConfig,
  references: TsConfig[],
): NonNullable<CompilerHost['resolveModuleNameLiterals']> {
  const sources = sourcesByOutput(references)
  const host = hostWith(sources)
  const caches = new Map<TsConfig, ModuleResolutionCache>()

  return (literals, importer, _redirect, _options, file) => {
    // A source file of a referenced project is resolved with that project's `paths`.
    const real = toReal(importer)
    const config = [own, ...references].find(({ files }) => files.has(real)) ?? own
    const { options } = config.parsed
    const cache = caches.get(config) ?? ts.createModuleResolutionCache('/', (name) => name, options)
    caches.set(config, cache)

    return literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(file, literal, options)
      const result = ts.resolveModuleName(
        literal.text,
        importer,
        options,
        host,
        cache,
        undefined,
        mode,
      )
      const resolved = result.resolvedModule?.resolvedFileName
      const component = resolved && componentFor(resolved)
      const source = component
        ? toVirtual(component)
        : resolved && sources.size && sources.get(wouldBeReal(resolved))
      if (resolved) recordImport(importer, source || resolved)
      if (!source) return result
      const extension = source.slice(source.lastIndexOf('.'))
      return { resolvedModule: { resolvedFileName: source, extension } }
    })
  }
}
