// Chooses the program in which a file is read, and keeps the most recently used programs.
import { isTextDependency, pathOf, type FileDependency } from '../fingerprint.js'
import { setup } from '../compilers.js'
import { TsConfigs, isInstalled, type TsConfig } from './configs.js'
import { disk, forgetDependencies, isUpToDate } from './disk.js'
import { affectedBy } from './import-graph.js'
import { Project } from './project.js'
import { toVirtual } from './script.js'
import { keepOnly, refreshSourceFile } from './sources.js'

/**
 * Limits memory, since each program has its own checker. A dropped one is quickly created again
 * from the shared parsed files.
 */
const MAX_PROJECTS = 4

const hasComponents = ({ files }: TsConfig): boolean =>
  [...files].some((file) => /\.(vue|tsx)$/.test(file))

export class Projects {
  private configs = new TsConfigs()
  /** The projects by the path of their config, with the most recently used one last. */
  private readonly projects = new Map<string, Project>()
  /** The paths of the configs that files have been read with. */
  private readonly used = new Set<string>()
  /** The paths of the configs whose imports have been recorded, because their program has been loaded. */
  private readonly recorded = new Set<string>()

  /** Returns `undefined` for a deleted file, and for an installed file that no config includes. */
  projectFor(file: string): Project | undefined {
    if (!disk.fileExists(file)) return
    const config = this.configs.holding(file) ?? (!isInstalled(file) && this.importerOf(file))
    if (!config) return
    const project = this.projectOf(config)
    project.add(file)
    this.used.add(config.path)
    this.recorded.add(config.path)
    return project
  }

  /** Whether a file can be read without creating another program. */
  isLoaded(file: string): boolean {
    return this.projects.has(this.configs.holding(file)?.path ?? '')
  }

  /** Loads the main program while the server starts and the browser opens. */
  warmUp(): void {
    const config = [...this.configs.withReferences(setup.tsconfigs)].find(hasComponents)
    if (!config) return
    this.projectOf(config).load().getTypeChecker()
    this.recorded.add(config.path)
  }

  /**
   * Applies changes on disk, and returns those of the `files` whose types are certain to be as before.
   *
   * After an edit to a source file, module resolution is still valid. After any other change, configs
   * and imports are resolved again. That includes a JSON file, which may be an imported module and a
   * `package.json` at once.
   */
  refresh(changed: FileDependency[], files: string[]): string[] {
    // If a file was first read after its edit, nothing is known about its earlier text.
    const wasReadLate = changed.some(isUpToDate)
    forgetDependencies(changed)
    const edited = changed.filter(isTextDependency).map((one) => toVirtual(pathOf(one)))
    const edits = edited.map(refreshSourceFile)
    this.invalidate()
    const hasOnlyEdits = edited.length === changed.length && !edits.includes('unknown')
    if (!hasOnlyEdits || edited.some((name) => name.endsWith('.json'))) {
      this.configs = new TsConfigs()
      this.projects.clear()
      return []
    }
    if (wasReadLate || edits.includes('global')) return []
    const isAffected = affectedBy(edited)
    // A table may be from the cache of an earlier run, and its program may not have been loaded since.
    const isRecorded = (file: string): boolean =>
      this.recorded.has(this.configs.holding(file)?.path ?? '')
    return files.filter((file) => !isAffected(toVirtual(file)) && isRecorded(file))
  }

  invalidate(): void {
    for (const project of this.projects.values()) project.invalidate()
  }

  /**
   * Returns a config for a file that no `include` matches. TypeScript compiles such a file with the
   * files that import it.
   */
  private importerOf(file: string): TsConfig | undefined {
    const all = new Set([
      ...this.configs.around(file),
      ...this.configs.withReferences([...this.used]),
    ])
    const candidates = [...all]
      .filter(({ files }) => files.size)
      .sort((a, b) => Number(hasComponents(b)) - Number(hasComponents(a)))
    return candidates.find((config) => this.projectOf(config).imports(file)) ?? candidates[0]
  }

  private projectOf(config: TsConfig): Project {
    const { projects, configs } = this
    const project =
      projects.get(config.path) ??
      new Project(config, [...configs.withReferences(config.references, new Set([config.path]))])
    projects.delete(config.path)
    projects.set(config.path, project)
    if (projects.size > MAX_PROJECTS) {
      projects.delete([...projects.keys()][0])
      keepOnly([...projects.values()].map((one) => one.load()))
    }
    return project
  }
}
