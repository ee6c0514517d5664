// Decides whether a type can refuse a value that a prop's constructors accept. If it cannot, our check
// could never warn. The runtime asks this before it adds a validator, and `debug` before it says "checked".
import type { Index, Node } from './table.js'

const PRIMITIVES = ['BigInt', 'Number', 'String', 'Symbol']
const CONTAINERS = ['Array', 'Map', 'Set']

export function acceptsAnything(index: Index, nodes: Node[]): boolean {
  const node = nodes[index]
  if (node.kind !== 'union') return node.kind === 'any'
  return node.of.some((member) => acceptsAnything(member, nodes))
}

/** Whether a node accepts everything that Vue accepts for the constructor with this name. */
function covers(node: Node, name: string, nodes: Node[]): boolean {
  const lowerCase = name.toLowerCase()
  if (node.kind === 'union') return node.of.some((index) => covers(nodes[index], name, nodes))
  if (node.kind === 'native') return node.name === lowerCase
  if (name === 'null') return false
  if (PRIMITIVES.includes(name))
    return 'takes' in node && !!node.takes?.some((primitive) => primitive === lowerCase)
  if (node.kind === 'instance' && !node.has) return true
  if (name === 'Object' || name === 'Function') return false
  if (CONTAINERS.includes(name))
    return (
      node.kind === lowerCase && 'of' in node && node.of.every((one) => acceptsAnything(one, nodes))
    )
  // Any other constructor is a class, and instances of a class are never inspected.
  return node.kind === 'instance' || node.kind === 'object'
}

/** `constructors` has the names in the prop's `type`. It is empty if Vue checks no type. */
export function isStricterThanVue(type: Index, nodes: Node[], constructors: string[]): boolean {
  if (acceptsAnything(type, nodes)) return false
  // `Boolean` is skipped, because Vue creates Booleans by casting and our check always accepts those.
  const isCovered = (name: string): boolean =>
    name === 'Boolean' || covers(nodes[type], name, nodes)
  return !constructors.length || !constructors.every(isCovered)
}
