// Describes where the calls of a file are, so that transform/ can find them in the compiled code.
import type { CallExpression, Node, SourceFile } from 'typescript'
import { ts } from '../compilers.js'
import { isGenericSetup } from '../programs/script.js'
import { stemOf, variableStemOf, type CallSite } from '../protocol.js'

const MACROS = ['defineOptions', 'defineProps', 'defineModel', 'withDefaults']

/** Whether a node only wraps an expression in a cast or in parentheses, which compilers remove. */
export const isWrapper = (node: Node): node is Node & { expression: Node } =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isNonNullExpression(node)

function lastNameIn(node: Node): string | undefined {
  if (ts.isIdentifier(node)) return node.text
  if (ts.isPropertyAccessExpression(node)) return node.name.text
  return isWrapper(node) ? lastNameIn(node.expression) : undefined
}

/** Groups the calls of a file by the stem of the called name, in source order. */
function callsByStem(file: SourceFile): Map<string, CallExpression[]> {
  const byStem = new Map<string, CallExpression[]>()
  function visit(node: Node): void {
    if (isGenericSetup(node)) return
    const name = ts.isCallExpression(node) && lastNameIn(node.expression)
    if (name) {
      if (!byStem.has(stemOf(name))) byStem.set(stemOf(name), [])
      byStem.get(stemOf(name))?.push(node)
    }
    node.forEachChild(visit)
  }
  visit(file)
  return byStem
}

/**
 * Whether a compiler may move a call past other code. Vue's compiler moves the arguments of macros
 * and the defaults of destructured props. Others move class fields and the parts of a JSX element.
 */
const mayBeMoved = (call: Node): boolean =>
  !!ts.findAncestor(
    call.parent,
    (node) =>
      (ts.isCallExpression(node) && MACROS.includes(lastNameIn(node.expression) ?? '')) ||
      ts.isBindingElement(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isJsxExpression(node),
  )

/** Returns the stem of the variable that a call initializes, as in `const Tag = call()`. */
function variableOf(call: Node): string {
  const parent = ts.findAncestor(call.parent, (node) => !isWrapper(node))
  const isInitializer = parent && ts.isVariableDeclaration(parent)
  return variableStemOf(isInitializer ? lastNameIn(parent.name) : undefined)
}

/** Identifies a call among those with the same stem: by its order, or else by its variable. */
function locate(call: CallExpression, calls: CallExpression[]): Omit<CallSite, 'key' | 'stem'> {
  if (calls.length === 1 || !calls.some(mayBeMoved)) {
    return { count: calls.length, index: calls.indexOf(call) }
  }
  const variable = variableOf(call)
  const candidates = calls.filter((other) => variableOf(other) === variable)
  const isAmbiguous = candidates.length > 1 && candidates.some(mayBeMoved)
  const index = isAmbiguous ? undefined : candidates.indexOf(call)
  return { variable, count: candidates.length, index }
}

/** Returns the name of the variable or the function that a call is inside of. */
function ownerOf(call: Node): string {
  const owner = ts.findAncestor(
    call,
    (node) => ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node),
  )
  return (owner?.name && lastNameIn(owner.name)) ?? 'default'
}

/**
 * Returns the calls for which `find` has a result. A key starts with the call's owner, so that a
 * component on an open page keeps its key when an edit adds another component above it.
 */
export function findCallSites<T>(
  file: SourceFile,
  find: (call: CallExpression) => T | undefined,
): { site: CallSite; component: T }[] {
  const ordinals = new Map<string, number>()
  return [...callsByStem(file)].flatMap(([stem, calls]) =>
    calls.flatMap((call) => {
      const component = find(call)
      if (!component) return []
      const owner = ownerOf(call)
      const ordinal = ordinals.get(owner) ?? 0
      ordinals.set(owner, ordinal + 1)
      return { site: { key: `${owner} ${ordinal}`, stem, ...locate(call, calls) }, component }
    }),
  )
}
