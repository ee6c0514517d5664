// In `{ [K in keyof E]: { type: K; payload: E[K] } }[keyof E]`, the placeholder key adds the member
// `{ type: string; payload: any }`. That member would also accept a known `type` with a wrong payload,
// which no augmentation can make valid. So it is told to refuse the tags of the other members.
import type { Index, Node, ValuesNode } from '../../table.js'
import { OPEN_STRING } from '../types/context.js'

/** Returns the fields of an object, or the items of a tuple that have a fixed position, by key. */
function partsOf(node: Node): Map<string, Index> {
  if (node.kind === 'object') return new Map(node.keys.map((key, at) => [key, node.of[at]]))
  const items = node.kind === 'tuple' ? node.of.slice(0, node.rest?.at) : []
  return new Map(items.map((item, at) => [String(at), item]))
}

/** Returns a copy of the nodes, in which such members have `except`. */
export function excludeKnownTags(given: Node[]): Node[] {
  const nodes = [...given]

  function tagsAt(key: string, member: Index): ValuesNode['values'] {
    const tag = nodes[partsOf(nodes[member]).get(key) ?? -1]
    return tag?.kind === 'values' ? tag.values : []
  }

  function narrow(member: Index, members: Index[]): Index {
    for (const [key, part] of partsOf(nodes[member])) {
      const values = nodes[part] === OPEN_STRING ? members.flatMap((one) => tagsAt(key, one)) : []
      // The member is copied, since another union may have it next to other tags.
      if (values.length) return nodes.push({ ...nodes[member], except: { key, values } }) - 1
    }
    return member
  }

  given.forEach((node, index) => {
    if (node.kind === 'union')
      nodes[index] = { ...node, of: node.of.map((member) => narrow(member, node.of)) }
  })
  return nodes
}
