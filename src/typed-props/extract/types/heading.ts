// Creates the text that a warning starts with: the type as TypeScript prints it, or an outline if
// that is too long.
import type { Type, TypeChecker } from 'typescript'
import { ts } from '../compilers.js'
import { isHidden, propertiesOf } from './fields.js'
import { primitiveOf } from './literals.js'
import { typeToText } from './text.js'

const MAX_LENGTH = 80

/** Joins as many texts as fit into the length limit, and at least one. */
function listOf(texts: string[], separator: string): string {
  const all = [...new Set(texts)]
  if (all.join(separator).length <= MAX_LENGTH) return all.join(separator)
  let count = 1
  while (all.slice(0, count + 1).join(separator).length < MAX_LENGTH - 10) count++
  return [...all.slice(0, count), ...(count < all.length ? ['…'] : [])].join(separator)
}

/**
 * Outlines a union. The checker lists `false` and `true` separately, so they are merged into
 * `boolean`.
 */
function outlineOfUnion(members: Type[], checker: TypeChecker, depth: number): string {
  const texts = members.map((member) => outlineOf(member, checker, depth))
  const isBoolean = texts.includes('true') && texts.includes('false')
  return listOf(
    isBoolean ? texts.map((text) => text.replace(/^(true|false)$/, 'boolean')) : texts,
    ' | ',
  )
}

/**
 * Returns a short text for a type. For a long computed type, it describes the result and not the
 * computation.
 */
function outlineOf(type: Type, checker: TypeChecker, depth: number): string {
  const text = typeToText(type, checker)
  if (text.length <= MAX_LENGTH) return text
  // The depth is limited, since an array type may contain itself.
  if (depth > 2) return '…'
  if (type.isUnion()) return outlineOfUnion(type.types, checker, depth + 1)
  const item = checker.isArrayLikeType(type) && type.getNumberIndexType()
  if (item) {
    const ofItem = outlineOf(item, checker, depth + 1)
    return ofItem.includes(' | ') ? `(${ofItem})[]` : `${ofItem}[]`
  }
  if (type.getCallSignatures().length) return 'Function'
  const symbol = type.getSymbol()
  if (symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
    return `${symbol.name}<…>`
  }
  const primitive = (type.isIntersection() ? type.types : [type]).map(primitiveOf).find(Boolean)
  if (primitive) return primitive
  const keys = propertiesOf(type).flatMap((field) => (isHidden(field) ? [] : field.name))
  return keys.length ? `{ ${listOf(keys, ', ')} }` : `${type.aliasSymbol?.name ?? 'Object'}<…>`
}

export const headingOf = (types: Type[], checker: TypeChecker): string =>
  outlineOfUnion(types, checker, 0)
