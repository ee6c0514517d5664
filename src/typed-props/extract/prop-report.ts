// Says whether a prop will be checked, and if not, why. The runtime makes the real decision from the
// prop's definition. This predicts it from the source, for `debug` and for a library's summary.
import { REWRITTEN_PROPS, type Node, type Table } from '../table.js'
import { setup } from './compilers.js'
import type { TypedProp } from './props/typed-prop.js'
import type { PropReport, SkipReason } from './protocol.js'
import { isIgnoredType } from './types/doc-tags.js'

/** Whether constructors alone can express this type, as they can `string | number` or `any[]`. */
function needsOnlyConstructors(node: Node, nodes: Node[], takesObject: boolean): boolean {
  switch (node.kind) {
    case 'native':
      return true
    case 'values':
      return node.values.length === 2 && node.values.every((value) => typeof value === 'boolean')
    case 'instance':
      return takesObject && !node.has
    case 'array':
      return nodes[node.of[0]].kind === 'any'
    case 'union':
      return node.of.every((index) => needsOnlyConstructors(nodes[index], nodes, takesObject))
    default:
      return false
  }
}

function findSkipReason(
  prop: TypedProp,
  node: Node | undefined,
  table: Table,
): SkipReason | undefined {
  if (prop.obstacle) return prop.obstacle.reason
  if (prop.types.length && prop.types.every((type) => isIgnoredType(type.getSymbol())))
    return 'ignored'
  if (prop.isNotListed) return 'notListed'
  if (REWRITTEN_PROPS.includes(prop.name)) return 'rewritten'
  if (prop.hasOwnValidator) return 'ownValidator'
  if (!node) return 'notStricter'
  if (node.kind === 'any') return 'anyValue'
  // Vue's compiler derives constructors from `defineProps<T>()`, but drops them in a library's build.
  const vueHasConstructors = prop.hasConstructors || (table.form === 'setup' && !setup.isLibrary)
  if (vueHasConstructors && needsOnlyConstructors(node, table.nodes, !!prop.hasConstructors)) {
    return 'notStricter'
  }
}

/** `findUnresolvedName` searches the fields of the type at an index of the table. */
export function reportOn(
  prop: TypedProp,
  table: Table,
  findUnresolvedName: (index: number) => string | undefined,
): PropReport {
  const { name, obstacle } = prop
  const index = table.props.find((one) => one.name === name)?.type
  const skipped = findSkipReason(prop, index === undefined ? undefined : table.nodes[index], table)
  if (obstacle?.reason === 'unresolved') return { name, skipped, unresolved: obstacle.name }
  const isRead = index !== undefined && !prop.hasOwnValidator
  return { name, skipped, unresolved: isRead ? findUnresolvedName(index) : undefined }
}
