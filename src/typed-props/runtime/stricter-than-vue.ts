// Whether a type can refuse a value that Vue lets through.
import { isConstructor, typesOf } from '../../options.js'
import type { Index, Node } from '../table.js'

const NATIVE_NAMES = ['BigInt', 'Boolean', 'Function', 'Number', 'String', 'Symbol']

/** Whether a node takes all that Vue takes for the constructor of this name. */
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
  // An instance of a class is not read.
  return node.kind === 'instance' || node.kind === 'object'
}

export const isStricterThanVue = (type: Index, nodes: Node[], definition: unknown): boolean =>
  !typesOf(definition).every(
    // Vue casts a Boolean, so that always passes.
    (one) => isConstructor(one) && (one.name === 'Boolean' || covers(nodes[type], one.name, nodes)),
  )
