// The checker takes an import that does not resolve for `any`, and goes on: `Pick<Gone, 'a'>` has a
// required field that the real type may not have. So what is computed from one is left unchecked.
import type { Node, Program, Symbol, TypeChecker } from 'typescript'
import { ts } from '../compilers.js'

const verdicts = new WeakMap<Program, Map<Node, boolean>>()

/** The checker has a type of its own for what it could not work out. */
function isError(node: Node, checker: TypeChecker): boolean {
  const type = checker.getTypeAtLocation(node)
  return !!(type.flags & ts.TypeFlags.Any) && type !== checker.getAnyType()
}

const refersToType = (node: Node): boolean =>
  (ts.isTypeReferenceNode(node) && !ts.isConstTypeReference(node)) ||
  ts.isImportTypeNode(node) ||
  ts.isIndexedAccessTypeNode(node) ||
  ts.isTypeQueryNode(node)

/** The parts of a node that its type is computed from. Fields are judged one by one, when they are reached. */
function partsOf(node: Node): readonly Node[] {
  if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node)) {
    return (node.heritageClauses ?? []).filter(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    )
  }
  if (ts.isIndexSignatureDeclaration(node) || ts.isGetAccessor(node))
    return node.type ? [node.type] : []
  if (ts.isTypeLiteralNode(node) || ts.isFunctionLike(node)) return []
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

const isComputed = (node: Node): boolean =>
  ts.isTypeAliasDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isVariableDeclaration(node) ||
  ts.isTypeParameterDeclaration(node)

function isUnresolved(node: Node, program: Program): boolean {
  const checker = program.getTypeChecker()
  if (refersToType(node) && isError(node, checker)) return true
  if (ts.isShorthandPropertyAssignment(node)) return isUnresolved(node.name, program)
  if (!ts.isIdentifier(node)) return partsOf(node).some((part) => isUnresolved(part, program))

  let symbol: Symbol | undefined = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node)
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) {
    symbol = checker.getAliasedSymbol(symbol)
    if (checker.isUnknownSymbol(symbol)) return true
  }
  return restsOnUnresolved(symbol?.declarations?.filter(isComputed), program)
}

/** Whether the type of one of these declarations is computed from something that does not resolve. */
export function restsOnUnresolved(nodes: readonly Node[] | undefined, program: Program): boolean {
  const known = verdicts.get(program) ?? new Map<Node, boolean>()
  verdicts.set(program, known)
  return (nodes ?? []).some((node) => {
    if (!known.has(node)) {
      // A type may lead back to itself.
      known.set(node, false)
      const isPlatforms = program.isSourceFileDefaultLibrary(node.getSourceFile())
      known.set(node, !isPlatforms && isUnresolved(node, program))
    }
    return known.get(node)
  })
}
