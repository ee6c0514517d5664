// The JSDoc tags that switch a check off. They are searched for as text, because the programs are
// created without parsing JSDoc, which is much faster.
import type { Node, Symbol } from 'typescript'
import { ts } from '../compilers.js'

function hasTag(node: Node, tag: RegExp): boolean {
  const file = node.getSourceFile()
  const comments = file.text.slice(node.pos, node.getStart(file))
  // A comment at the end of the previous line belongs to the code on that line.
  return tag.test(node.pos === 0 ? comments : comments.replace(/^.*\n/, ''))
}

export const hasInternalTag = (node: Node): boolean => hasTag(node, /[\s*/]@internal\b/)

export const hasIgnoreTag = (node: Node): boolean => hasTag(node, /[\s*/]@vue-types-ignore\b/)

/** Whether this is an interface, a class or the `{ … }` of an alias, and has `@vue-types-ignore`. */
function isIgnoredObjectType(node: Node): boolean {
  if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) return hasIgnoreTag(node)
  const isAliased = ts.isTypeLiteralNode(node) && ts.isTypeAliasDeclaration(node.parent)
  return isAliased && hasIgnoreTag(node.parent)
}

export const isIgnoredType = (symbol: Symbol | undefined): boolean =>
  !!symbol?.declarations?.some(isIgnoredObjectType)

/** Whether a field has `@vue-types-ignore`, or is declared in a type that has it. */
export const isIgnoredField = ({ declarations = [] }: Symbol): boolean =>
  declarations.some((node) => hasIgnoreTag(node) || isIgnoredObjectType(node.parent))
