// The program of one `tsconfig`. It is made again only after a file has changed, from the same parsed files.
import { statSync } from 'node:fs'
import type {
  CompilerHost,
  CreateSourceFileOptions,
  Program,
  ScriptTarget,
  SourceFile,
} from 'typescript'
import type { Table } from '../table.js'
import { tableOf } from './component.js'
import type { Config } from './configs.js'
import { toScript, type Script } from './script.js'
import { ts } from './tools.js'

const toVirtual = (file: string): string => (file.endsWith('.vue') ? `${file}.ts` : file)

/** The file on disk that a file of the program comes from. */
function toReal(file: string): string {
  return file.endsWith('.vue.ts') && !ts.sys.fileExists(file) ? file.slice(0, -'.ts'.length) : file
}

function versionOf(file: string): string | undefined {
  const stats = statSync(toReal(file), { throwIfNoEntry: false })
  return stats && `${stats.mtimeMs} ${stats.size}`
}

function contentOf(file: string): Script | undefined {
  const real = toReal(file)
  const text = ts.sys.readFile(real)
  if (text === undefined) return
  return real === file ? { text, isTsx: false } : toScript(text)
}

export class Project {
  private readonly parsed = new Map<string, { version?: string; file: SourceFile }>()
  /** The components that were asked for, though the config does not name them. */
  private readonly strays = new Set<string>()
  private readonly tables = new Map<string, Table | undefined>()
  private program?: Program
  private isCurrent = false

  constructor(
    private config: Config,
    /** Is told of each file that the program comes to rest on. */
    private readonly onSource: (file: string) => void,
  ) {}

  read(component: string): Table | undefined {
    if (!this.config.files.has(component) && !this.strays.has(component)) {
      this.strays.add(component)
      this.isCurrent &&= !!this.program?.getSourceFile(toVirtual(component))
    }
    this.forgetIfChanged(toVirtual(component))
    const program = this.load()
    if (!this.tables.has(component)) {
      const file = program.getSourceFile(toVirtual(component))
      this.tables.set(component, file && tableOf(file, program))
    }
    return this.tables.get(component)
  }

  load(): Program {
    if (this.program && this.isCurrent) return this.program
    const { files, options } = this.config
    const rootNames = [...files, ...this.strays].map(toVirtual)
    this.program = ts.createProgram({
      rootNames,
      options,
      host: this.host(),
      oldProgram: this.program,
    })
    this.isCurrent = true
    this.tables.clear()
    return this.program
  }

  /** Catches up with the disk. If files have come or gone, every import is resolved anew. */
  refresh(config: Config, hasOtherFiles: boolean): void {
    const differ = (of: (config: Config) => unknown): boolean =>
      JSON.stringify(of(config)) !== JSON.stringify(of(this.config))
    const hasOtherOptions = differ(({ options }) => options)
    if (hasOtherOptions) this.parsed.clear()
    if (hasOtherOptions || hasOtherFiles || differ(({ files }) => [...files]))
      this.program = undefined
    this.config = config
    for (const name of this.parsed.keys()) this.forgetIfChanged(name)
  }

  private forgetIfChanged(name: string): void {
    const known = this.parsed.get(name)
    const version = versionOf(name)
    if (!known || known.version === version) return
    known.version = version
    // An edit to a template or a style changes no type.
    if (contentOf(name)?.text === known.file.text) return
    this.parsed.delete(name)
    this.isCurrent = false
  }

  private host(): CompilerHost {
    return {
      ...ts.createCompilerHost(this.config.options),
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
      fileExists: (name) => ts.sys.fileExists(toReal(name)),
      getSourceFile: (name, options) => this.parsed.get(name)?.file ?? this.parse(name, options),
    }
  }

  private parse(
    name: string,
    options: ScriptTarget | CreateSourceFileOptions,
  ): SourceFile | undefined {
    const version = versionOf(name)
    const content = contentOf(name)
    if (!content) return
    const kind = content.isTsx ? ts.ScriptKind.TSX : undefined
    const file = ts.createSourceFile(name, content.text, options, false, kind)
    this.parsed.set(name, { version, file })
    this.onSource(toReal(name))
    return file
  }
}
