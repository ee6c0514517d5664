// An *obstacle* is a reason to leave a declaration's type unchecked, which only its syntax shows.
//
// Take `type Row = Pick<Gone, 'a'>`, where the import of `Gone` does not resolve. The checker treats
// `Gone` as `any` and carries on, so `Row` gets a required field `a`. In the real type, `a` may be
// optional, and the check would refuse valid data. The resulting type has no trace of that. So this file
// follows the names in a declaration to their own declarations, and looks for such a reason on the way.
import type { Identifier, Node, Program, TypeChecker } from 'typescript'
import { ts } from '../compilers.js'
import { hasIgnoreTag } from './doc-tags.js'

export type Obstacle =
  | { reason: 'unresolved'; name: string }
  /** The type is computed from a type alias or an enum that has `@vue-types-ignore`. */
  | { reason: 'ignored' }
  /** The checker gave up on a name that does resolve. This happens for a `.vue` component's type. */
  | { reason: 'component' }
  /** The checker threw, as it does for a type that overflows its stack. */
  | { reason: 'error'; message: string }

const cache = new WeakMap<Program, Map<Node, Obstacle | undefined>>()

/**
 * Whether the checker failed to resolve a type. It then returns a special `any`, which is not the
 * ordinary one.
 */
function isErrorType(node: Node, checker: TypeChecker): boolean {
  const type = checker.getTypeAtLocation(node)
  return !!(type.flags & ts.TypeFlags.Any) && type !== checker.getAnyType()
}

const refersToType = (node: Node): boolean =>
  (ts.isTypeReferenceNode(node) && !ts.isConstTypeReference(node)) ||
  ts.isImportTypeNode(node) ||
  ts.isIndexedAccessTypeNode(node) ||
  ts.isTypeQueryNode(node)

/**
 * Returns the child nodes that a node's type is computed from. Fields are left out, because each is
 * examined when it is converted.
 */
function typePartsOf(node: Node): readonly Node[] {
  if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node)) {
    return (node.heritageClauses ?? []).filter(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    )
  }
  if (ts.isIndexSignatureDeclaration(node) || ts.isGetAccessor(node))
    return node.type ? [node.type] : []
  if (ts.isTypeLiteralNode(node) || ts.isFunctionLike(node) || ts.isEnumDeclaration(node)) return []
  if (ts.isAsExpression(node))
    return ts.isConstTypeReference(node.type) ? [node.expression] : [node.type]
  if (ts.isPropertyAccessExpression(node)) return [node.expression]
  const parts: Node[] = []
  const { name, type, initializer } = node as { name?: Node; type?: Node; initializer?: Node }
  node.forEachChild((child) => {
    if (child !== name && !(type && child === initializer)) parts.push(child)
  })
  return parts
}

/** Whether this kind of declaration may have an obstacle that affects the types that name it. */
const mayPassOnObstacle = (node: Node): boolean =>
  ts.isEnumDeclaration(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isVariableDeclaration(node) ||
  ts.isTypeParameterDeclaration(node)

/** Explains a reference that the checker could not work out, though its parts have no obstacle. */
function explainError(node: Node, checker: TypeChecker): Obstacle {
  let name: Node | undefined
  if (ts.isTypeReferenceNode(node)) name = node.typeName
  if (ts.isTypeQueryNode(node)) name = node.exprName
  if (ts.isImportTypeNode(node)) name = node.qualifier ?? node
  const isMissing = name && !checker.getSymbolAtLocation(name)?.declarations?.length
  return isMissing ? { reason: 'unresolved', name: node.getText() } : { reason: 'component' }
}

function obstacleBehindName(name: Identifier, program: Program): Obstacle | undefined {
  const checker = program.getTypeChecker()
  let symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name)
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) {
    symbol = checker.getAliasedSymbol(symbol)
    if (checker.isUnknownSymbol(symbol)) return { reason: 'unresolved', name: name.text }
  }
  return findObstacle(symbol?.declarations?.filter(mayPassOnObstacle), program)
}

/**
 * Whether this is a type alias or an enum with `@vue-types-ignore`. The checker forgets most aliases,
 * and merges an enum's values into unions, so they are found here. An alias of `{ … }` keeps its
 * identity, and nodes.ts handles it more exactly.
 */
function isIgnoredName(node: Node): boolean {
  const isAlias = ts.isTypeAliasDeclaration(node) && !ts.isTypeLiteralNode(node.type)
  return (isAlias || ts.isEnumDeclaration(node)) && hasIgnoreTag(node)
}

function obstacleIn(node: Node, program: Program): Obstacle | undefined {
  if (isIgnoredName(node)) return { reason: 'ignored' }
  if (ts.isShorthandPropertyAssignment(node)) return obstacleBehindName(node.name, program)
  if (ts.isIdentifier(node)) return obstacleBehindName(node, program)
  for (const part of typePartsOf(node)) {
    const obstacle = obstacleIn(part, program)
    if (obstacle) return obstacle
  }
  const checker = program.getTypeChecker()
  if (refersToType(node) && isErrorType(node, checker)) return explainError(node, checker)
}

/** Returns the first obstacle in the types of these declarations, if there is one. */
export function findObstacle(
  declarations: readonly Node[] | undefined,
  program: Program,
): Obstacle | undefined {
  const known = cache.get(program) ?? new Map<Node, Obstacle | undefined>()
  cache.set(program, known)
  for (const node of declarations ?? []) {
    if (!known.has(node)) {
      // The entry is set first, because a type may refer to itself.
      known.set(node, undefined)
      const isBuiltIn = program.isSourceFileDefaultLibrary(node.getSourceFile())
      try {
        if (!isBuiltIn) known.set(node, obstacleIn(node, program))
      } catch (error) {
        // The next prop that uses this declaration must not take it for free of obstacles.
        known.delete(node)
        throw error
      }
    }
    if (known.get(node)) return known.get(node)
  }
}
