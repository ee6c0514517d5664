// Decides whether a type can refuse a value that the prop's constructors accept. If not, the prop
// needs no validator.
import { isConstructor, typesOf } from '../../options.js'
import type { Index, Node } from '../table.js'

const NATIVE_NAMES = ['BigInt', 'Boolean', 'Function', 'Number', 'String', 'Symbol']

/** Whether a node accepts everything that Vue accepts for the constructor with this name. */
function covers(node: Node, name: string, nodes: Node[]): boolean {
  if (node.kind === 'union') return node.of.some((index) => covers(nodes[index], name, nodes))
  if (NATIVE_NAMES.includes(name)) return node.kind === 'native' && node.name === name.toLowerCase()
  if (name === 'Object') return node.kind === 'instance' && !node.has
  if (name === 'Array' || name === 'Set' || name === 'Map') {
    return (
      node.kind === name.toLowerCase() &&
      'of' in node &&
      node.of.every((index) => nodes[index].kind === 'any')
    )
  }
  // Any other constructor is a class, and instances of a class are never inspected.
  return node.kind === 'instance' || node.kind === 'object'
}

export const isStricterThanVue = (type: Index, nodes: Node[], definition: unknown): boolean =>
  !typesOf(definition).every(
    // `Boolean` is skipped, because Vue creates Booleans by casting and our check always accepts
    // those.
    (one) => isConstructor(one) && (one.name === 'Boolean' || covers(nodes[type], one.name, nodes)),
  )
