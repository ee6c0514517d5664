import type { Index, Node } from '../../table.js'

const childrenOf = (node: Node): Index[] => ('of' in node ? node.of : [])

/** Returns these nodes and all nodes inside them, the nearest first. */
export function reachableFrom(roots: Index[], nodes: Node[]): Index[] {
  const reached = new Set(roots)
  for (const index of reached) for (const child of childrenOf(nodes[index])) reached.add(child)
  return [...reached]
}

const branches = ({ kind }: Node): boolean => kind === 'object' || kind === 'union'

function leadsBack(start: Index, nodes: Node[], passes: (node: Node) => boolean): boolean {
  const reached = new Set(childrenOf(nodes[start]))
  for (const index of reached) {
    if (index === start) return true
    if (passes(nodes[index])) for (const part of childrenOf(nodes[index])) reached.add(part)
  }
  return false
}

/**
 * Sets `isRecursive` on the objects and unions in each cycle of nodes. Other containers get it only
 * if their cycle has neither.
 */
export const markRecursion = (nodes: Node[]): Node[] =>
  nodes.map((node, index) =>
    leadsBack(index, nodes, (other) => branches(node) || !branches(other))
      ? { ...node, isRecursive: true }
      : node,
  )
