// Says where the calls of a file are, in a way that mark/ can follow in the compiled code.
import type { CallExpression, Node, SourceFile } from 'typescript'
import { isGenericSetup } from '../programs/script.js'
import { stemOf, type CallSite } from '../protocol.js'
import { ts } from '../compilers.js'

/** Vue's compiler moves their arguments in front of the other code. */
const MACROS = ['defineOptions', 'defineProps', 'defineModel', 'withDefaults']

/** Casts and brackets are gone after compiling. */
function nameOf(callee: Node): string | undefined {
  if (ts.isIdentifier(callee)) return callee.text
  if (ts.isPropertyAccessExpression(callee)) return callee.name.text
  const isWrapped =
    ts.isParenthesizedExpression(callee) ||
    ts.isAssertionExpression(callee) ||
    ts.isSatisfiesExpression(callee) ||
    ts.isNonNullExpression(callee)
  return isWrapped ? nameOf(callee.expression) : undefined
}

function callsByStem(file: SourceFile): Map<string, CallExpression[]> {
  const calls: { call: CallExpression; stem: string; isMoved: boolean }[] = []
  function visit(node: Node, isMoved: boolean): void {
    if (isGenericSetup(node)) return
    const name = ts.isCallExpression(node) ? nameOf(node.expression) : undefined
    if (name) calls.push({ call: node as CallExpression, stem: stemOf(name), isMoved })
    node.forEachChild((child) => visit(child, isMoved || MACROS.includes(name ?? '')))
  }
  visit(file, false)
  const byStem = new Map<string, CallExpression[]>()
  for (const { call, stem } of calls.sort((a, b) => Number(b.isMoved) - Number(a.isMoved))) {
    if (!byStem.has(stem)) byStem.set(stem, [])
    byStem.get(stem)?.push(call)
  }
  return byStem
}

/** The name of the variable or the function that a call is in. */
function ownerOf(call: Node): string {
  const owner = ts.findAncestor(
    call,
    (node) => ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node),
  )
  return (owner?.name && nameOf(owner.name)) ?? 'default'
}

/**
 * The calls in which `find` finds something. A component that is still on the page keeps its key when
 * an edit puts another one above it.
 */
export function findCallSites<T>(
  file: SourceFile,
  find: (call: CallExpression) => T | undefined,
): (CallSite & { found: T })[] {
  const ordinals = new Map<string, number>()
  return [...callsByStem(file)].flatMap(([stem, calls]) =>
    calls.flatMap((call, rank) => {
      const found = find(call)
      if (!found) return []
      const owner = ownerOf(call)
      const ordinal = ordinals.get(owner) ?? 0
      ordinals.set(owner, ordinal + 1)
      return { stem, rank, count: calls.length, key: `${owner} ${ordinal}`, found }
    }),
  )
}
