// Finds the `tsconfig` that holds a component.
import { dirname } from 'node:path'
import type { CompilerOptions } from 'typescript'
import { setup, ts } from './tools.js'

export interface Config {
  path: string
  options: CompilerOptions
  files: Set<string>
  references: string[]
}

const VUE_FILES = [{ extension: 'vue', isMixedContent: true, scriptKind: ts.ScriptKind.Deferred }]

/** The configs as they are on disk at one time. */
export class Configs {
  private readonly parsed = new Map<string, Config | undefined>()

  /** `onSource` is told of each file that is read or missed. Nuxt writes its configs as the server starts. */
  constructor(private readonly onSource: (file: string) => void) {}

  /** The project's config, and all that it refers to. */
  get ofProject(): Config[] {
    return this.withReferences([setup.tsconfig])
  }

  holding(component: string): Config | undefined {
    const isInstalled = component.replace(dirname(setup.tsconfig), '').includes('/node_modules/')
    const nearest =
      !isInstalled && !setup.isNamed && ts.findConfigFile(dirname(component), ts.sys.fileExists)
    const configs = this.withReferences(nearest ? [nearest, setup.tsconfig] : [setup.tsconfig])
    const holder = configs.find(({ files }) => files.has(component))
    // A component that no `include` names is still compiled, with the files that import it.
    return holder ?? (isInstalled ? undefined : configs.find(({ files }) => files.size))
  }

  at(path: string): Config | undefined {
    if (!this.parsed.has(path)) this.parsed.set(path, this.parse(path))
    return this.parsed.get(path)
  }

  private withReferences(paths: string[], seen = new Set<string>()): Config[] {
    return paths.flatMap((path) => {
      if (seen.has(path)) return []
      seen.add(path)
      const config = this.at(path)
      return config ? [config, ...this.withReferences(config.references, seen)] : []
    })
  }

  private parse(path: string): Config | undefined {
    const readFile = (file: string): string | undefined => {
      this.onSource(file)
      return ts.sys.readFile(file)
    }
    // A fault in a config is for the project's own type check to report.
    const host = { ...ts.sys, readFile, onUnRecoverableConfigFileDiagnostic() {} }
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
    return { path, options: parsed.options, files: new Set(parsed.fileNames), references }
  }
}
