// The JSDoc tags that switch a check off. The programs are created without parsing JSDoc, which is
// much faster, so this file reads the comments itself.
import type { Node, Symbol } from 'typescript'
import { ts } from '../compilers.js'

/** Returns the comments before a node that contain a text. */
function commentsWith(part: string, node: Node): string[] {
  const file = node.getSourceFile()
  const before = file.text.slice(node.pos, node.getStart(file))
  if (!before.includes(part)) return []
  // A comment at the end of the previous line belongs to the code on that line.
  const isOnPreviousLine = ({ end }: { end: number }): boolean =>
    node.pos > 0 && !before.slice(0, end).includes('\n') && before.includes('\n', end)
  return (ts.getLeadingCommentRanges(before, 0) ?? [])
    .filter((range) => !isOnPreviousLine(range))
    .map(({ pos, end }) => before.slice(pos, end))
    .filter((comment) => comment.includes(part))
}

/** As for TypeScript's `stripInternal`, any kind of comment counts. */
export const hasInternalTag = (node: Node): boolean =>
  commentsWith('@internal', node).some((comment) => /[\s*/]@internal\b/.test(comment))

/** Returns the names of the tags in a comment. There are none unless it is a JSDoc comment. */
function tagsIn(comment: string): string[] {
  const file = ts.createSourceFile('tags.ts', `${comment}\nlet a`, ts.ScriptTarget.Latest, true)
  return ts.getJSDocTags(file.statements[0]).map(({ tagName }) => tagName.text)
}

export const hasIgnoreTag = (node: Node): boolean =>
  commentsWith('@vue-types-ignore', node).flatMap(tagsIn).includes('vue-types-ignore')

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
