// Caches parsed files. All programs share them, so the DOM's and Vue's types are in memory only
// once.
import type { CompilerOptions, CreateSourceFileOptions, Program, SourceFile } from 'typescript'
import { setup, ts } from '../compilers.js'
import { disk } from './disk.js'
import { addOpenKeys } from './open-keys.js'
import { toReal, toScript, type Script } from './script.js'

/** The compiler options that affect how a file is parsed and bound. */
const PARSING_OPTIONS = [
  'alwaysStrict',
  'importHelpers',
  'jsx',
  'jsxImportSource',
  'module',
  'moduleDetection',
  'strict',
  'target',
] as const

/** By file name, the parsed file for each combination of those options. */
const parsedFiles = new Map<string, Map<string, SourceFile>>()

function scriptAt(name: string): Script | undefined {
  const real = toReal(name)
  const source = disk.readFile(real)
  return source === undefined ? undefined : toScript(real, source)
}

export function getSourceFile(
  name: string,
  how: CreateSourceFileOptions,
  options: CompilerOptions,
): SourceFile | undefined {
  const key = JSON.stringify([
    how.impliedNodeFormat,
    ...PARSING_OPTIONS.map((option) => options[option]),
  ])
  const variants = parsedFiles.get(name) ?? new Map<string, SourceFile>()
  let file = variants.get(key)
  const script = !file && scriptAt(name)
  if (script) {
    const kind = script.isTsx ? ts.ScriptKind.TSX : undefined
    const text = setup.isLibrary ? addOpenKeys(name, script) : script.text
    file = ts.createSourceFile(name, text, how, false, kind)
    parsedFiles.set(name, variants.set(key, file))
  }
  return file
}

/**
 * Drops a parsed file if its script has changed on disk. Returns `unknown` for a file that was
 * never parsed, such as a config.
 */
export function refreshSourceFile(path: string): 'unknown' | 'same' | 'changed' {
  const name = parsedFiles.has(`${path}.ts`) && path.endsWith('.vue') ? `${path}.ts` : path
  const variants = parsedFiles.get(name)
  if (!variants) return 'unknown'
  const text = scriptAt(name)?.text
  // An edit to a template or a style leaves the script as it was.
  if ([...variants.values()].every((file) => file.text === text)) return 'same'
  parsedFiles.delete(name)
  return 'changed'
}

/** Drops the parsed files that none of these programs uses. */
export function keepOnly(programs: Program[]): void {
  for (const name of parsedFiles.keys()) {
    if (!programs.some((program) => program.getSourceFile(name))) parsedFiles.delete(name)
  }
}
