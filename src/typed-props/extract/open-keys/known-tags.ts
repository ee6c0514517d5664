// In `{ [K in keyof E]: { type: K; payload: E[K] } }[keyof E]`, the placeholder key adds the member
// `{ type: string; payload: any }`. That member would also accept a known `type` with a wrong payload,
// which no augmentation can make valid. So it is told to refuse the tags of its *siblings*: the members
// with the same keys, and the same values for their other tags. A table does not say which mapped type
// has made a member, so a hand-written member of that form counts as a sibling too.
import type { Index, Node, ValuesNode } from '../../table.js'
import { OPEN_STRING } from '../types/context.js'

/** Returns the fields of an object, or the items of a tuple that have a fixed position, by key. */
function partsOf(node: Node): Map<string, Index> {
  if (node.kind === 'object') return new Map(node.keys.map((key, at) => [key, node.of[at]]))
  const items = node.kind === 'tuple' ? node.of.slice(0, node.rest?.at) : []
  return new Map(items.map((item, at) => [String(at), item]))
}

/** Returns a copy of the nodes, in which each member with an open tag lists its siblings' tags in `except`. */
export function excludeKnownTags(given: Node[]): Node[] {
  const nodes = [...given]

  function tagsAt(key: string, member: Index): ValuesNode['values'] {
    const tag = nodes[partsOf(nodes[member]).get(key) ?? -1]
    return tag?.kind === 'values' ? tag.values : []
  }

  /** Returns a text that is equal for the members that may be siblings. */
  function formOf(member: Index, otherTags: string[]): string {
    const keys = [...partsOf(nodes[member]).keys()].sort()
    return JSON.stringify([keys, otherTags.map((key) => tagsAt(key, member))])
  }

  const isOpenAt = (key: string, member: Index): boolean =>
    nodes[partsOf(nodes[member]).get(key) ?? -1] === OPEN_STRING

  function narrow(member: Index, members: Index[]): Index {
    const keys = [...partsOf(nodes[member]).keys()]
    const key = keys.find((one) => isOpenAt(one, member))
    if (key === undefined) return member
    const otherTags = keys.filter((one) => tagsAt(one, member).length)
    const form = formOf(member, otherTags)
    const siblings = members.filter((one) => one !== member && formOf(one, otherTags) === form)
    // With two mapped types of one form, a user may add a tag of the first to the second.
    const values = siblings.some((one) => isOpenAt(key, one))
      ? []
      : siblings.flatMap((one) => tagsAt(key, one))
    // The member is copied, since another union may have it next to other tags.
    return values.length ? nodes.push({ ...nodes[member], except: { key, values } }) - 1 : member
  }

  given.forEach((node, index) => {
    if (node.kind === 'union')
      nodes[index] = { ...node, of: node.of.map((member) => narrow(member, node.of)) }
  })
  return nodes
}
