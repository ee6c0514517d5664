// Says whether a prop can get a warning of ours, for `debug` and for a library's summary. It asks the
// runtime's own function, with the constructors that the source or the compiled code shows.
import type { PropReport, SkipReason } from '../extract/protocol.js'
import { acceptsAnything, isStricterThanVue } from '../stricter-than-vue.js'
import type { Node, Table } from '../table.js'
import type { CompiledProps } from './compiled-props.js'

/** What the source does not show, although the answer depends on it. */
export type Unknown = 'constructors' | 'validator'

export interface PropStatus extends PropReport {
  /** Set if the prop may or may not be checked. */
  unknown?: Unknown
}

const capitalize = (name: string): string => name[0].toUpperCase() + name.slice(1)

/** Returns the constructors that an author would give to a prop of this type. */
function usualConstructors(node: Node, nodes: Node[]): string[] {
  if (node.kind === 'union') return node.of.flatMap((one) => usualConstructors(nodes[one], nodes))
  if (node.kind === 'native') return /null|undefined/.test(node.name) ? [] : [capitalize(node.name)]
  if (node.kind === 'values') return node.values.map((value) => capitalize(typeof value))
  if (node.kind === 'pattern') return ['String']
  if (node.kind === 'instance' || node.kind === 'object') return [node.name ?? 'Object']
  return [node.kind === 'tuple' ? 'Array' : capitalize(node.kind)]
}

export function statusOf(report: PropReport, table: Table, compiled: CompiledProps): PropStatus {
  const skip = (skipped: SkipReason): PropStatus => ({ ...report, skipped })
  const { nodes } = table
  const type = table.props.find(({ name }) => name === report.name)?.type
  if (report.skipped) return report
  if (type === undefined) return skip('notStricter')
  if (acceptsAnything(type, nodes)) return skip('anyValue')

  const known = report.constructors === 'compiled' ? compiled.get(report.name) : report.constructors
  // A type such as `Order[]` says more than any constructor can, so it does not matter which are used.
  const isStricter = isStricterThanVue(type, nodes, known ?? usualConstructors(nodes[type], nodes))
  if (!isStricter) return known ? skip('notStricter') : { ...report, unknown: 'constructors' }
  return report.mayHaveValidator ? { ...report, unknown: 'validator' } : report
}
