// Finds the files that a component's prop types are declared in, so that an edit to any other file
// does not have to extract its table again.
//
// It follows names, not imports: a component imports many files that have no bearing on its props.
// The search goes from one top-level statement to the statements that declare the names in it. It
// asks for no types, and may return more files than necessary, but not fewer.
import type { Node, Program, SourceFile, Symbol } from 'typescript'
import { ts } from './compilers.js'
import { isVueFile } from './programs/configs.js'
import { toReal } from './programs/script.js'
import { classifySymbol } from './types/origin.js'

const { SymbolFlags } = ts

/** A value and a type may have the same name, and each may be declared in a different scope. */
const MEANINGS = [SymbolFlags.Value, SymbolFlags.Type | SymbolFlags.Namespace]

/** What a piece of code refers to. */
interface References {
  /** The statements, or whole files, to search next. */
  nodes: Node[]
  /** The files that a name only passes through, by an import or a re-export. */
  files: SourceFile[]
}

const isScope = (node: Node): boolean => ts.isSourceFile(node) || ts.isModuleBlock(node)

/** Returns the statement of a file or a namespace that contains the node. */
const statementOf = (node: Node): Node =>
  ts.findAncestor(node, ({ parent }) => !parent || isScope(parent)) ?? node

/** Whether an identifier refers to a declaration, unlike the key in `{ a: 1 }` or in `x.a`. */
function isReference(identifier: Node): boolean {
  const { parent } = identifier
  if (ts.isQualifiedName(parent)) return parent.left === identifier
  if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true
  return !('name' in parent && parent.name === identifier)
}

/** Whether a string names a module that is used as a whole, as in `import('./a')` or `export *`. */
const isModuleName = ({ parent }: Node): boolean =>
  ts.isExportDeclaration(parent) ||
  ts.isImportDeclaration(parent) ||
  ts.isImportTypeNode(parent.parent) ||
  (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword)

/** Adds the declarations of a symbol. Vue's and the platform's own never change while a server runs. */
function addSymbol(symbol: Symbol | undefined, found: References, program: Program): void {
  if (!symbol) return
  const checker = program.getTypeChecker()
  const merged = checker.getMergedSymbol(symbol)
  // Augmentations of the `vue` module mention every global component, but affect no prop type.
  if (merged.flags & SymbolFlags.ValueModule && classifySymbol(merged, program) !== 'user') return
  for (const declaration of merged.declarations ?? []) {
    const file = declaration.getSourceFile()
    if (program.isSourceFileDefaultLibrary(file) || isVueFile(file.fileName)) continue
    const statement = statementOf(declaration)
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) {
      found.nodes.push(statement)
      continue
    }
    const { moduleSpecifier } = statement
    const module = moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier)
    found.files.push(file, ...(module?.declarations?.filter(ts.isSourceFile) ?? []))
    // If the module lacks this export, any file that it re-exports may gain it.
    const isMissing = checker.isUnknownSymbol(checker.getAliasedSymbol(merged))
    addSymbol(isMissing ? module : checker.getImmediateAliasedSymbol(merged), found, program)
  }
}

function findReferences(root: Node, program: Program): References {
  if (ts.isSourceFile(root)) {
    const nodes = root.statements.filter((statement) => !ts.isImportDeclaration(statement))
    return { nodes, files: [] }
  }
  const checker = program.getTypeChecker()
  const found: References = { nodes: [], files: [] }
  const names = new Set<string>()
  function visit(node: Node): void {
    if (ts.isIdentifier(node) && isReference(node)) names.add(node.text)
    if (ts.isStringLiteral(node) && isModuleName(node)) {
      addSymbol(checker.getSymbolAtLocation(node), found, program)
    }
    // The body of a function with a return type cannot change the function's type.
    const ignored = ts.isFunctionLike(node) && node.type && 'body' in node && node.body
    node.forEachChild((child) => void (child !== ignored && visit(child)))
  }
  visit(root)
  const scope = statementOf(root).parent
  for (const name of names) {
    for (const meaning of MEANINGS) {
      addSymbol(checker.resolveName(name, scope, meaning, false), found, program)
    }
  }
  return found
}

const caches = new WeakMap<Program, Map<Node, References>>()

/** Returns the paths of the files that the types in `roots` depend on, except for installed ones. */
export function findTypeSources(roots: Node[], program: Program): string[] {
  const cache = caches.get(program) ?? new Map<Node, References>()
  caches.set(program, cache)
  // Code inside a function or a block may use local names, so its whole statement counts.
  const isNested = (root: Node): boolean =>
    !!ts.findAncestor(
      root.parent,
      (node) => ts.isBlock(node) || (ts.isFunctionLike(node) && node !== root.parent),
    )
  const reached = new Set(roots.map((root) => (isNested(root) ? statementOf(root) : root)))
  const files = new Set<SourceFile>()
  for (const node of reached) {
    const references = cache.get(node) ?? findReferences(node, program)
    cache.set(node, references)
    files.add(node.getSourceFile())
    for (const file of references.files) files.add(file)
    for (const next of references.nodes) reached.add(next)
  }
  const paths = [...files].map(({ fileName }) => toReal(fileName))
  return paths.filter((path) => !path.includes('/node_modules/'))
}
