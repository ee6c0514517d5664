// The parsed files. Programs share them, so the platform's and Vue's types are in memory once.
import type { CompilerOptions, CreateSourceFileOptions, Program, SourceFile } from 'typescript'
import { setup, ts } from '../compilers.js'
import { disk } from './disk.js'
import { addOpenKeys } from './open-keys.js'
import { toReal, toScript, type Script } from './script.js'

/** The options that make a difference to how a file is parsed and bound. */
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

/** For each name in a program, its file under each set of those options. */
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

/** Catches up with a file whose text has changed. Tells whether it is one that has been parsed. */
export function refreshSourceFile(path: string): 'unknown' | 'same' | 'changed' {
  const name = parsedFiles.has(`${path}.ts`) && path.endsWith('.vue') ? `${path}.ts` : path
  const variants = parsedFiles.get(name)
  if (!variants) return 'unknown'
  const text = scriptAt(name)?.text
  // An edit to a template or a style changes no type.
  if ([...variants.values()].every((file) => file.text === text)) return 'same'
  parsedFiles.delete(name)
  return 'changed'
}

/** Lets go of the files that none of these programs has. */
export function keepOnly(programs: Program[]): void {
  for (const name of parsedFiles.keys()) {
    if (!programs.some((program) => program.getSourceFile(name))) parsedFiles.delete(name)
  }
}
