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

/**
 * Finds the calls that can be identified with certainty. If another plugin has added or removed a
 * call of the same name, the count differs, and all calls of that name are left out.
 */
export function locateCalls(nodes: SyntaxNode[], sites: CallSite[]): ComponentRange[] {
  const byStem = new Map(sites.map(({ stem }): [string, SyntaxNode[]] => [stem, []]))
  const variables = new Map<SyntaxNode | undefined, string | undefined>()
  for (const node of nodes) {
    const name = calledName(node)
    if (name) byStem.get(stemOf(name))?.push(node)
    if (node.type === 'VariableDeclarator')
      variables.set(unwrapExpression(node.init), node.id?.name)
  }
  return sites.flatMap(({ key, stem, variable, count, index }) => {
    const calls = byStem.get(stem) ?? []
    const candidates =
      variable === undefined
        ? calls
        : calls.filter((call) => variableStemOf(variables.get(call)) === variable)
    if (index === undefined || candidates.length !== count) return []
    return { key, start: candidates[index].start, end: candidates[index].end }
  })
}
