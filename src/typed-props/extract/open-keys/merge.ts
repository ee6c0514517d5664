// A library's types are read twice. The *exact* table has them as they are written. The *open* table
// has them with the placeholder key of placeholder.ts, as if a user had augmented each interface.
//
// Neither is enough. The exact table refuses a user's own colour for `keyof Colors`. The open table may
// refuse a value that is valid without augmentation, because the placeholder changes the result of a type
// such as `keyof P extends never ? A : B`. So the library gets a table that accepts what either accepts.
import { acceptsAnything } from '../../stricter-than-vue.js'
import { mapChildren, type Index, type Node, type Table, type TableProp } from '../../table.js'
import type { FileTables, PropReport } from '../protocol.js'
import { NEVER, OPEN_ANY } from '../types/context.js'
import { markRecursion, reachableFrom } from '../types/recursion.js'
import { excludeKnownTags } from './known-tags.js'
import { NodeMerger } from './node-merger.js'

/** Returns the table without the nodes that none of its props uses. */
function compact(table: Table): Table {
  const roots = table.props.map(({ type }) => type)
  const used = reachableFrom(roots, table.nodes)
  const moved = new Map(used.map((index, at) => [index, at]))
  const move = (index: Index): Index => moved.get(index) ?? index
  const nodes = used.map((index) => mapChildren(table.nodes[index], move))
  const props = table.props.map((prop) => ({ ...prop, type: move(prop.type) }))
  return { ...table, props, nodes: markRecursion(nodes) }
}

/**
 * A field of the type `never` is taken for a brand, and may be absent. But `keyof` of an empty interface
 * is `never` too, and stands for a real field. A real brand is optional in the open table as well.
 */
function requireNeverFields(node: Node, nodes: Node[]): Node {
  if (node.kind !== 'object' || !node.optional) return node
  const optional = node.optional.filter((key) => nodes[node.of[node.keys.indexOf(key)]] !== NEVER)
  return { ...node, optional: optional.length ? optional : undefined }
}

function mergeTables(open: Table, exact: Table): Table {
  const nodes = excludeKnownTags(open.nodes)
  const offset = nodes.length
  for (const node of exact.nodes)
    nodes.push(mapChildren(requireNeverFields(node, exact.nodes), (index) => index + offset))
  const merger = new NodeMerger(nodes)

  const exactProps = new Map(
    exact.props.map((prop) => [prop.name, { ...prop, type: prop.type + offset }]),
  )
  const props = open.props.map((prop): TableProp => {
    const other = exactProps.get(prop.name)
    exactProps.delete(prop.name)
    if (!other) return { ...prop, isRequired: undefined }
    const type = merger.merge(prop.type, other.type)
    const text = type === prop.type ? prop.text : other.text
    return { ...prop, text, type, isRequired: prop.isRequired && other.isRequired }
  })
  for (const prop of exactProps.values()) props.push({ ...prop, isRequired: undefined })
  return compact({ ...open, props, nodes })
}

const typeOfProp = ({ props }: Table, name: string): Index | undefined =>
  props.find((prop) => prop.name === name)?.type

/** Adds to a prop's report whether augmentation has cost it its check, or a part of it. */
function noteOpenValues(report: PropReport, merged: Table, exact: Table): PropReport {
  const [type, exactType] = [merged, exact].map((table) => typeOfProp(table, report.name))
  if (type === undefined || report.skipped) return report
  const hadCheck = exactType !== undefined && !acceptsAnything(exactType, exact.nodes)
  const isInside = (node: Node): boolean =>
    reachableFrom([type], merged.nodes).some((index) => merged.nodes[index] === node)
  if (!acceptsAnything(type, merged.nodes)) return { ...report, hasOpenPart: isInside(OPEN_ANY) }
  const isOpen = (hadCheck && !isInside(NEVER)) || isInside(OPEN_ANY)
  return isOpen ? { ...report, skipped: 'augmentable' } : report
}

/** Both arguments come from the same file, and so have the same components. */
export function mergeFileTables(open: FileTables, exact: FileTables): FileTables {
  const merged: FileTables = { ...exact, tables: {}, reports: {} }
  for (const [key, table] of Object.entries(exact.tables)) {
    const failed = [...exact.reports[key], ...open.reports[key]].filter(({ error }) => error)
    const isRead = ({ name }: TableProp): boolean => !failed.some((one) => one.name === name)
    const both = mergeTables(open.tables[key], table)
    merged.tables[key] = { ...both, props: both.props.filter(isRead) }
    const all = [...exact.reports[key], ...open.reports[key], ...failed]
    const byName = new Map(all.map((report) => [report.name, report]))
    merged.reports[key] = [...byName.values()].map((report) =>
      noteOpenValues(report, merged.tables[key], table),
    )
  }
  return merged
}
