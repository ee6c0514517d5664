// The TypeScript program of one `tsconfig`. It is created again after a file has changed, and
// reuses the other parsed files.
import type { CompilerHost, CreateSourceFileOptions, Program, ScriptTarget } from 'typescript'
import { setup, ts } from '../compilers.js'
import { collectKeyofOperands } from '../open-keys/placeholder.js'
import type { TsConfig } from './configs.js'
import { disk } from './disk.js'
import { resolverFor } from './imports.js'
import { toReal, toVirtual } from './script.js'
import { getSourceFile, withOpenKeys } from './sources.js'

const toOptions = (how: ScriptTarget | CreateSourceFileOptions): CreateSourceFileOptions =>
  typeof how === 'object' ? how : { languageVersion: how }

export class Project {
  /** Files that were requested although the config neither includes nor imports them. */
  private readonly extraRoots = new Set<string>()
  private readonly host: CompilerHost
  private isCurrent = false
  private program?: Program
  private openProgram?: Program

  constructor(
    readonly config: TsConfig,
    references: TsConfig[],
  ) {
    if (setup.isLibrary) collectKeyofOperands(config.files)
    const { options } = config.parsed
    this.host = {
      ...ts.createCompilerHost(options),
      ...disk,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      fileExists: (name) => disk.fileExists(toReal(name)),
      getSourceFile: (name, how) => getSourceFile(name, toOptions(how), options),
      resolveModuleNameLiterals: resolverFor(config, references),
    }
  }

  load(): Program {
    if (this.program && this.isCurrent) return this.program
    const { files, parsed } = this.config
    this.program = ts.createProgram({
      rootNames: [...files, ...this.extraRoots].map(toVirtual),
      options: parsed.options,
      host: this.host,
      oldProgram: this.program,
    })
    this.openProgram = undefined
    this.isCurrent = true
    return this.program
  }

  /** Returns the same program with a placeholder key in the interfaces that users can augment. */
  loadWithOpenKeys(): Program {
    const exact = this.load()
    const getSourceFile: CompilerHost['getSourceFile'] = (name, how) => {
      const file = this.host.getSourceFile(name, how)
      return file && withOpenKeys(file, toOptions(how))
    }
    return (this.openProgram ??= ts.createProgram({
      rootNames: exact.getRootFileNames(),
      options: exact.getCompilerOptions(),
      host: { ...this.host, getSourceFile },
    }))
  }

  imports(file: string): boolean {
    return !this.extraRoots.has(file) && !!this.load().getSourceFile(toVirtual(file))
  }

  add(file: string): void {
    if (this.extraRoots.has(file) || this.imports(file)) return
    this.extraRoots.add(file)
    this.invalidate()
  }

  invalidate(): void {
    this.isCurrent = false
  }
}
