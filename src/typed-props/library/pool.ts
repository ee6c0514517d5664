// Merges the nodes of many tables into one list, so that a type that several components use is
// stored once.
import { mapChildren, type Index, type Node, type Pool, type Table } from '../table.js'

/** Numbers the distinct texts in order of appearance, and returns the number of each text. */
function classify(texts: string[]): Index[] {
  const classes = new Map<string, Index>()
  return texts.map((text) => classes.get(text) ?? classes.set(text, classes.size).size - 1)
}

/**
 * Returns a number for each node, which is the same for equivalent nodes. Nodes may form cycles, so
 * this uses partition refinement: nodes that look alike start in one class, and classes split until
 * their children agree too.
 */
function classesOf(nodes: Node[]): Index[] {
  let classes = classify(nodes.map((node) => JSON.stringify(mapChildren(node, () => 0))))
  for (;;) {
    const before = classes
    classes = classify(
      nodes.map(
        (node, at) => `${before[at]} ${'of' in node ? node.of.map((part) => before[part]) : ''}`,
      ),
    )
    if (classes.every((one, at) => one === before[at])) return classes
  }
}

export function pool(tables: Table[]): Pool {
  const all: Node[] = []
  const offsets = tables.map(({ nodes }) => {
    const offset = all.length
    all.push(...nodes.map((node) => mapChildren(node, (index) => index + offset)))
    return offset
  })
  const classes = classesOf(all)
  const nodes: Node[] = []
  all.forEach((node, at) => (nodes[classes[at]] ??= mapChildren(node, (index) => classes[index])))
  return {
    nodes,
    tables: tables.map((table, at) => ({
      ...table,
      nodes: undefined,
      props: table.props.map((prop) => ({ ...prop, type: classes[prop.type + offsets[at]] })),
    })),
  }
}
