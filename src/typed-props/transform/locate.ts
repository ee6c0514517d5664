// Finds the components of a file in its compiled code.
import { SETUP_KEY, stemOf, variableStemOf, type CallSite } from '../extract/protocol.js'
import { calledName, unwrapExpression, type SyntaxNode } from './syntax.js'

/** The range of the expression that evaluates to a component, and the key of its table. */
export interface ComponentRange {
  start: number
  end: number
  key: string
}

/**
 * Finds the component of a `<script setup>`, which Vue's plugins name `_sfc_main`. It is in the last
 * default export, or in the variable that a compiler has made of that export.
 */
export function locateSetup(code: string): ComponentRange | undefined {
  const exported = [...code.matchAll(/\bexport default |_default ?=/g)].pop()
  const start = exported ? code.indexOf('_sfc_main', exported.index) : -1
  if (start >= 0) return { start, end: start + '_sfc_main'.length, key: SETUP_KEY }
}

interface CallIndex {
  /** Lists the calls with this stem and, if one is given, with this variable. */
  callsLike(stem: string, variable?: string): SyntaxNode[]
  variableOf(call: SyntaxNode): string
}

function indexCalls(nodes: SyntaxNode[]): CallIndex {
  const byStem = new Map<string, SyntaxNode[]>()
  const variables = new Map<SyntaxNode | undefined, string | undefined>()
  for (const node of nodes) {
    const name = calledName(node)
    if (name && !byStem.has(stemOf(name))) byStem.set(stemOf(name), [])
    if (name) byStem.get(stemOf(name))?.push(node)
    if (node.type === 'VariableDeclarator')
      variables.set(unwrapExpression(node.init), node.id?.name)
  }
  const variableOf = (call: SyntaxNode): string => variableStemOf(variables.get(call))
  function callsLike(stem: string, variable?: string): SyntaxNode[] {
    const calls = byStem.get(stem) ?? []
    return variable === undefined ? calls : calls.filter((call) => variableOf(call) === variable)
  }
  return { callsLike, variableOf }
}

/**
 * Finds the calls that can be identified with certainty. If another plugin has added or removed a
 * call of the same name, the count differs, and all calls of that name are left out.
 */
export function locateCalls(nodes: SyntaxNode[], sites: CallSite[]): ComponentRange[] {
  const { callsLike } = indexCalls(nodes)
  return sites.flatMap(({ key, stem, variable, count, index }) => {
    const candidates = callsLike(stem, variable)
    if (index === undefined || candidates.length !== count) return []
    return { key, start: candidates[index].start, end: candidates[index].end }
  })
}

/** An expression that may be a component. A call has the two ways in which a `CallSite` may describe it. */
export interface Candidate extends Omit<ComponentRange, 'key'> {
  sites?: Omit<CallSite, 'key'>[]
}

/** Finds all calls of the functions with these names. */
export function findCalls(nodes: SyntaxNode[], names: string[]): Candidate[] {
  const { callsLike, variableOf } = indexCalls(nodes)
  return [...new Set(names.map(stemOf))].flatMap((stem) =>
    callsLike(stem).map((call) => ({
      start: call.start,
      end: call.end,
      sites: [undefined, variableOf(call)].map((variable) => {
        const calls = callsLike(stem, variable)
        return { stem, variable, count: calls.length, index: calls.indexOf(call) }
      }),
    })),
  )
}
