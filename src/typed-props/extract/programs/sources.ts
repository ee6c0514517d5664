// Caches parsed files. All programs share them, so the DOM's and Vue's types are in memory only
// once.
import type { CompilerOptions, CreateSourceFileOptions, Program, SourceFile } from 'typescript'
import { ts } from '../compilers.js'
import { addOpenKeys } from '../open-keys/placeholder.js'
import { disk } from './disk.js'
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
    file = ts.createSourceFile(name, script.text, how, false, kind)
    parsedFiles.set(name, variants.set(key, file))
  }
  return file
}

const hasJsx = (file: SourceFile): boolean => file.languageVariant === ts.LanguageVariant.JSX

const openVariants = new WeakMap<SourceFile, SourceFile>()

/** Returns a file with the placeholder key in its interfaces, or the file itself if none gets one. */
export function withOpenKeys(file: SourceFile, how: CreateSourceFileOptions): SourceFile {
  let open = openVariants.get(file)
  if (!open) {
    const kind = hasJsx(file) ? ts.ScriptKind.TSX : undefined
    const text = addOpenKeys(file.fileName, file.text, kind)
    open = text === file.text ? file : ts.createSourceFile(file.fileName, text, how, false, kind)
    openVariants.set(file, open)
  }
  return open
}

/**
 * Drops a parsed file if its script has changed on disk. Returns `unknown` for a file that was
 * never parsed, such as a config.
 */
export function refreshSourceFile(path: string): 'unknown' | 'same' | 'changed' {
  const name = parsedFiles.has(`${path}.ts`) && path.endsWith('.vue') ? `${path}.ts` : path
  const variants = parsedFiles.get(name)
  if (!variants) return 'unknown'
  const script = scriptAt(name)
  const isSame = (file: SourceFile): boolean =>
    file.text === script?.text && (name === path || hasJsx(file) === script.isTsx)
  // An edit to a template or a style leaves the script as it was.
  if ([...variants.values()].every(isSame)) return 'same'
  parsedFiles.delete(name)
  return 'changed'
}

/** Drops the parsed files that none of these programs uses. */
export function keepOnly(programs: Program[]): void {
  for (const name of parsedFiles.keys()) {
    if (!programs.some((program) => program.getSourceFile(name))) parsedFiles.delete(name)
  }
}
