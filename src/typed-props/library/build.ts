// The state of one build of a library, from `buildStart` until its output has been generated.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { relativePath } from '../../node/paths.js'
import { toExcluder } from '../store/exclude.js'
import type { Pattern } from '../store/options.js'
import type { Table } from '../table.js'
import { readCompiledProps } from '../transform/compiled-props.js'
import {
  describeComponent,
  describeSkippedFile,
  type ReportedComponent,
} from '../transform/debug.js'
import { CHECK_FUNCTION, parseModule, scriptFileOf, wrapComponents } from '../transform/index.js'
import type { TransformResult } from '../transform/index.js'
import { looksLikeComponent, readSource } from '../transform/prefilter.js'
import { hasTablePlaceholder, placeholderOf } from './chunks.js'
import { GUARD_FILE } from './guard.js'
import { needsRuntime, summaryOf, unreadTypeWarningsOf } from './report.js'
import type { PluginContext } from './rollup.js'
import type { SharedStore } from './shared-store.js'

export interface BuildResult {
  summary: string
  warnings: string[]
  debugLines(): string[]
  /** Every file that the type checker has read. */
  filesRead: string[]
}

/** Returns the name of the package that a folder is in. A `package.json` may only set a module type. */
function packageNameAt(folder: string): string | undefined {
  const file = join(folder, 'package.json')
  const name = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).name : undefined
  return name ?? (dirname(folder) === folder ? undefined : packageNameAt(dirname(folder)))
}

export class LibraryBuild {
  /** The guard's id. It is beside the entry, so that `preserveModules` treats it as one more source. */
  readonly guardId: string
  private readonly isExcluded: (file: string) => boolean
  /** The files that may define a component. */
  private readonly candidates = new Set<string>()
  private components: (ReportedComponent & { file: string })[] = []

  constructor(
    private readonly root: string,
    private readonly entryFolder: string,
    private readonly exclude: Pattern[],
    private readonly store: SharedStore,
  ) {
    // The drive letter keeps the bundler's spelling. To Rollup, `c:` and `C:` have no folder in common,
    // so `preserveModules` would put each file below its whole path.
    this.guardId = join(entryFolder, GUARD_FILE).replaceAll('\\', '/')
    this.isExcluded = toExcluder(exclude, root)
    store.startBuild(this)
  }

  async transform(
    code: string,
    id: string,
    context: PluginContext,
  ): Promise<TransformResult | undefined> {
    const file = scriptFileOf(id)
    const module = file && !this.isExcluded(file) && parseModule(code, file, context)
    if (!module) return
    this.candidates.add(file)
    const fileTables = await this.store.read(file)
    if (!fileTables) return
    return wrapComponents(code, module.locate(fileTables), {
      header: `import { check as ${CHECK_FUNCTION} } from ${JSON.stringify(this.guardId)};`,
      argumentsFor: (key) => `'${placeholderOf(fileTables.tables[key], key)}'`,
    })
  }

  /** Ends a build that has failed. It does nothing if the build has already ended. */
  abort(): void {
    void this.store.finishBuild(this, [])
  }

  /** Extracts the final tables, once all modules have been loaded. */
  async finish(context: PluginContext): Promise<BuildResult> {
    // A module from the bundler's cache is not transformed again, so the modules' code is searched.
    const codeByFile = new Map<string, string[]>()
    const modulesOf = (file: string): string[] => codeByFile.get(file) ?? []
    for (const id of context.getModuleIds()) {
      const file = scriptFileOf(id)
      if (file) codeByFile.set(file, [...modulesOf(file), context.getModuleInfo(id)?.code ?? ''])
    }
    const codeOf = (file: string): string => modulesOf(file).join('')
    const files = [...codeByFile.keys()].sort()
    const withComponents = files.filter(
      (file) => this.candidates.has(file) || hasTablePlaceholder(codeOf(file)),
    )
    const { byFile, filesRead } = await this.store.finishBuild(this, withComponents)

    this.components = withComponents.flatMap((file) => {
      const fileTables = byFile.get(file)
      if (!fileTables) return []
      const compiledProps = new Map(
        modulesOf(file).flatMap((code) => [...readCompiledProps(code, context)]),
      )
      return Object.entries(fileTables.tables).map(([key, table]) => {
        const isWrapped = codeOf(file).includes(placeholderOf(table, key))
        return { file, fileTables, key, isWrapped, compiledProps }
      })
    })
    return {
      summary: summaryOf(this.components),
      warnings: [
        ...unreadTypeWarningsOf(this.components),
        ...this.unmatchedExcludes([...files, ...filesRead]),
      ],
      debugLines: () => [
        ...this.components.map(describeComponent),
        ...this.describeSkipped(files.filter((file) => !byFile.has(file))),
      ],
      filesRead,
    }
  }

  /** Returns the tables for an output by their placeholder. It is empty if they check no prop. */
  tablesFor(moduleIds: string[]): Map<string, Table> {
    const files = new Set(moduleIds.map(scriptFileOf))
    const included = this.components.filter(({ file, isWrapped }) => isWrapped && files.has(file))
    if (!included.some(needsRuntime)) return new Map()
    const name = packageNameAt(this.entryFolder)
    return new Map(
      included.map(({ fileTables: { tables }, key }) => [
        placeholderOf(tables[key], key),
        { ...tables[key], package: name },
      ]),
    )
  }

  private unmatchedExcludes(files: string[]): string[] {
    return this.exclude
      .filter((pattern) => !files.some(toExcluder(pattern, this.root)))
      .map((pattern) => `the exclude pattern ${pattern} matches no file`)
  }

  private describeSkipped(files: string[]): string[] {
    return files
      .filter((file) => looksLikeComponent(readSource(file)))
      .map((file) =>
        describeSkippedFile(
          relativePath(this.root, file),
          this.isExcluded(file) ? 'excluded' : 'notFound',
        ),
      )
  }
}
