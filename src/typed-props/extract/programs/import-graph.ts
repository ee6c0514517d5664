// Finds the files whose types an edit can change. It works with whole files, and never looks at a type.
//
// A module's types reach another file only through an import, so an edit affects the module's importers, and
// theirs. The imports are those that TypeScript has resolved for any of its programs. A *global* file, such as
// one with `declare global`, affects every file, and so does whatever it imports.
//
// That holds only while the program keeps its files. So each file has an *outline*: whatever in its text can
// bring another file into the program. An edit is *local* if it keeps the outline, and if the file is not global.
import type { Node, SourceFile } from 'typescript'
import { ts } from '../compilers.js'
import { isInstalled } from './configs.js'

/** An edit is `unknown` if the file is no source of a program, as a config is not, or if it is gone. */
export type Edit = 'local' | 'global' | 'unknown'

const GLOBAL = Symbol('global')

// Both are by file name in lower case, since an import may spell it differently. Two files that then share
// a name only make more files stale. The entries outlive their programs, of which only a few are kept.
const importers = new Map<string, Set<string>>()
const outlines = new Map<string, string | typeof GLOBAL>()

/** JavaScript counts too, because an assignment or a JSDoc tag in it can declare a global. */
const isGlobal = (file: SourceFile): boolean =>
  !ts.isExternalModule(file) ||
  !/\.[cm]?tsx?$/.test(file.fileName) ||
  file.statements.some(
    (statement) =>
      ts.isNamespaceExportDeclaration(statement) ||
      (ts.isModuleDeclaration(statement) &&
        (ts.isStringLiteral(statement.name) || statement.name.text === 'global')),
  )

function specifierOf(node: Node): Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isExternalModuleReference(node)) return node.expression
  if (ts.isImportTypeNode(node)) return node.argument
  // The second form is `import.defer(…)`.
  const isImport =
    ts.isCallExpression(node) &&
    (node.expression.kind === ts.SyntaxKind.ImportKeyword || ts.isMetaProperty(node.expression))
  return isImport ? node.arguments[0] : undefined
}

/** Matches the directives that add files or change how they are resolved. */
const DIRECTIVE = /\/\/\/\s*<.*|@jsx.*|resolution-mode[^}]*/gi

function outlineOf(file: SourceFile): string | typeof GLOBAL {
  if (isGlobal(file)) return GLOBAL
  // An edit to an installed file is never local, so reading its outline would be wasted.
  if (isInstalled(file.fileName)) return ''
  const parts: string[] = [...(file.text.match(DIRECTIVE) ?? [])]
  const nodes: Node[] = [file]
  for (const node of nodes) {
    const specifier = specifierOf(node)
    if (specifier) parts.push(`${node.kind} ${specifier.getText(file)}`)
    ts.forEachChild(node, (child) => void nodes.push(child))
  }
  return parts.sort().join('\n')
}

export function recordFile(file: SourceFile): void {
  const key = file.fileName.toLowerCase()
  const outline = outlineOf(file)
  // The options of one program may make a file a module that is global in another.
  outlines.set(key, (outlines.get(key) ?? outline) === outline ? outline : GLOBAL)
}

export function recordImport(importer: string, imported: string): void {
  const key = imported.toLowerCase()
  importers.set(key, (importers.get(key) ?? new Set<string>()).add(importer.toLowerCase()))
}

/** Compares the new text of a file with its outline. After an edit that is not local, the programs record it anew. */
export function updateOutline(name: string, parse: () => SourceFile | undefined): Edit {
  const key = name.toLowerCase()
  const before = outlines.get(key)
  const file = before !== undefined && parse()
  const isLocal = file && before !== GLOBAL && before === outlineOf(file) && !isInstalled(name)
  if (isLocal) return 'local'
  outlines.delete(key)
  return file ? 'global' : 'unknown'
}

/** Returns a test of whether local edits to these files can change the types in another file. */
export function affectedBy(edited: string[]): (name: string) => boolean {
  const reached = new Set(edited.map((name) => name.toLowerCase()))
  for (const name of reached) {
    if (typeof outlines.get(name) !== 'string') return () => true
    for (const importer of importers.get(name) ?? []) reached.add(importer)
  }
  return (name) => reached.has(name.toLowerCase())
}
