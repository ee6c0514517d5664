// Caches parsed files. All programs share them, so the DOM's and Vue's types are in memory only
// once.
import type { CompilerOptions, CreateSourceFileOptions, Program, SourceFile } from 'typescript'
import { ts, vueCompiler } from '../compilers.js'
import { addOpenKeys } from '../open-keys/placeholder.js'
import { toScript } from '../seen-text.js'
import { disk } from './disk.js'
import { recordFile, updateOutline, type Edit } from './import-graph.js'
import { toReal } from './script.js'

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

function parse(name: string, how: CreateSourceFileOptions): SourceFile | undefined {
  const real = toReal(name)
  const source = disk.readFile(real)
  if (source === undefined) return
  const { text, isTsx } = toScript(real, source, () => vueCompiler)
  return ts.createSourceFile(name, text, how, false, isTsx ? ts.ScriptKind.TSX : undefined)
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
  if (variants.has(key)) return variants.get(key)
  const file = parse(name, how)
  if (!file) return
  parsedFiles.set(name, variants.set(key, file))
  recordFile(file)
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

/** Drops the parsed versions of an edited file, and returns what kind of edit it was. */
export function refreshSourceFile(name: string): Edit {
  parsedFiles.delete(name)
  return updateOutline(name, () => parse(name, { languageVersion: ts.ScriptTarget.Latest }))
}

/** Drops the parsed files that none of these programs uses. */
export function keepOnly(programs: Program[]): void {
  for (const name of parsedFiles.keys()) {
    if (!programs.some((program) => program.getSourceFile(name))) parsedFiles.delete(name)
  }
}
