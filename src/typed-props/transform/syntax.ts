// Minimal helpers for ESTree syntax trees. The parser is the one that the bundler provides.

export interface SyntaxNode {
  type: string
  start: number
  end: number
  name?: string
  value?: unknown
  id?: SyntaxNode
  init?: SyntaxNode
  key?: SyntaxNode
  local?: SyntaxNode
  imported?: SyntaxNode
  callee?: SyntaxNode
  property?: SyntaxNode
  expression?: SyntaxNode
  argument?: SyntaxNode
  elements?: SyntaxNode[]
  computed?: boolean
  arguments?: SyntaxNode[]
  properties?: SyntaxNode[]
}

export interface Parser {
  parse(code: string, options?: object): unknown
}

/**
 * The parser options to try. Rolldown removes types, and Rollup may compile JSX, only after plugins
 * have run. TypeScript comes first, because `f<T>(x)` also parses as JavaScript, as two comparisons.
 */
const DIALECTS = [{ lang: 'ts' }, { lang: 'tsx', jsx: true }, undefined]

function treeOf(code: string, parser: Parser): unknown {
  for (const dialect of DIALECTS) {
    try {
      return parser.parse(code, dialect)
    } catch {
      // Try the next dialect. If none works, the bundler reports the syntax error itself.
    }
  }
}

/** Returns all nodes in source order, each before its children. */
export function nodesIn(code: string, parser: Parser): SyntaxNode[] {
  const nodes: SyntaxNode[] = []
  // This uses a loop, because a tree may be too deep for recursion.
  const waiting = [treeOf(code, parser)]
  while (waiting.length) {
    const next = waiting.pop()
    if (typeof next !== 'object' || !next) continue
    // In Vite 4, the `loc` of a node also has a `start`, but no `type`.
    if ('type' in next && 'start' in next) nodes.push(next as SyntaxNode)
    for (const part of Object.values(next)) if (typeof part === 'object') waiting.push(part)
  }
  return nodes.sort((a, b) => a.start - b.start || b.end - a.end)
}

/** Removes the type casts and parentheses around an expression. */
export const unwrapExpression = (node: SyntaxNode | undefined): SyntaxNode | undefined =>
  node?.expression && /^(TS|Parenthesized)/.test(node.type)
    ? unwrapExpression(node.expression)
    : node

/** Returns the name of the function or the method that a call expression calls. */
export function calledName({ type, callee }: SyntaxNode): string | undefined {
  const called = type === 'CallExpression' ? unwrapExpression(callee) : undefined
  return called?.computed ? undefined : (called?.property ?? called)?.name
}
