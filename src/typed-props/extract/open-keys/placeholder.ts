// A library's users may add keys to its interfaces by module augmentation, so in a library's build,
// `keyof Colors` must accept any string.
//
// The checker resolves `keyof Colors` to a plain union, and forgets where that came from. So this
// file does what a user would do: it adds a placeholder key to each interface that can be augmented,
// in the text that the checker reads. The placeholder then shows up in every type that is computed
// from the keys, through aliases, unions, template literals and generics alike. merge.ts combines the
// result with the exact types.
import type { InterfaceDeclaration, Node, ScriptKind, SourceFile } from 'typescript'
import { ts } from '../compilers.js'
import { isInstalled, isVueFile } from '../programs/configs.js'
import { disk } from '../programs/disk.js'

/** These are single lower-case words, so that types such as `CamelCase` leave them recognizable. */
const OPEN_KEY = 'vuetypesopenkey'
export const OPEN_VALUE = 'vuetypesopenvalue'

/** Whether a key or a string literal was computed from the placeholder. */
export const isFromOpenKey = (text: string): boolean => /vuetypesopen/i.test(text)

/** Removes the placeholder from the text of a type. */
export const hideOpenKey = (text: string): string =>
  text
    .replace(/(readonly )?"?[\w-]*vuetypesopenkey[\w-]*"?\??: [^;]*; /gi, '')
    .replace(/"[^"]*vuetypesopen[^"]*"/gi, 'string')

const keyofOperandsIn = (text: string): string[] =>
  Array.from(text.matchAll(/\bkeyof\s+(?:\w+\.)*(\w+)/g), ([, name]) => name)

/** The names that follow `keyof` in the library's own files. */
const ownKeyofOperands = new Set<string>()

export function collectKeyofOperands(files: Iterable<string>): void {
  for (const file of files) {
    for (const name of keyofOperandsIn(disk.readFile(file) ?? '')) ownKeyofOperands.add(name)
  }
}

/** Whether code outside this file can refer to the interface: it is exported, ambient or global. */
function isAugmentable(node: InterfaceDeclaration, file: SourceFile): boolean {
  if (node.parent !== file || !ts.isExternalModule(file)) return true
  if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) return true
  return file.statements.some((statement) => {
    if (ts.isExportAssignment(statement)) return statement.expression.getText() === node.name.text
    const list = ts.isExportDeclaration(statement) && statement.exportClause
    if (!list || !ts.isNamedExports(list)) return false
    return list.elements.some((one) => (one.propertyName ?? one.name).text === node.name.text)
  })
}

function interfacesIn(node: Node): InterfaceDeclaration[] {
  if (ts.isInterfaceDeclaration(node)) return [node]
  if (ts.isModuleDeclaration(node)) return node.body ? interfacesIn(node.body) : []
  const hasStatements = ts.isSourceFile(node) || ts.isModuleBlock(node)
  return hasStatements ? node.statements.flatMap(interfacesIn) : []
}

/**
 * Whether an interface switches keys on and off, as in `{ primary: true; danger: false }`. Types
 * select its keys by their values, and only a placeholder of type `any` passes every such test.
 */
const isListOfSwitches = ({ members }: InterfaceDeclaration): boolean =>
  members.every((member) => /:\s*(true|false)\W*$/.test(member.getText()))

/**
 * Returns the text of a script with the placeholder in its interfaces. The placeholder could disturb
 * the type-level code of a package, so there it goes only into interfaces that `keyof` names.
 */
export function addOpenKeys(path: string, text: string, kind: ScriptKind | undefined): string {
  const isPlatformOrVue = /\/lib\.[\w.]*d\.ts$/.test(path) || isVueFile(path)
  const isOwn = !isPlatformOrVue && !isInstalled(path)
  const operands = new Set(isPlatformOrVue ? [] : keyofOperandsIn(text))
  const isWanted = (name: string): boolean =>
    isOwn || operands.has(name) || ownKeyofOperands.has(name)
  const names = Array.from(text.matchAll(/\binterface\s+(\w+)/g), ([, name]) => name)
  if (!names.some(isWanted)) return text

  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true, kind)
  return interfacesIn(file)
    .filter((node) => isWanted(node.name.text) && isAugmentable(node, file))
    .reduceRight((result, node) => {
      const type = isOwn && isListOfSwitches(node) ? 'any' : `'${OPEN_VALUE}'`
      const { pos } = node.members
      return `${result.slice(0, pos)}${OPEN_KEY}?: ${type};${result.slice(pos)}`
    }, text)
}
