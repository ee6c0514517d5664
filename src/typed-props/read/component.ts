import type { Program, SourceFile } from 'typescript'
import { cut } from '../../checks/report/show.js'
import type { Index, Node, Table } from '../table.js'
import { propsIn } from './macros.js'
import { Nodes } from './nodes.js'
import { setupOf } from './script.js'
import { ts } from './tools.js'

/** The table of a component, if it declares a prop by type. */
export function tableOf(file: SourceFile, program: Program): Table | undefined {
  const checker = program.getTypeChecker()
  const { body, isGeneric } = setupOf(file)
  const reading = new Nodes(program, isGeneric)
  const props = propsIn(body, checker).map(({ name, type }) => ({
    name,
    text: cut(checker.typeToString(type), 40),
    type: reading.refer(type),
  }))
  if (!props.length) return
  const nodes = reading.finish()
  const recursive = [...nodes.keys()].filter((index) => leadsBack(index, nodes))
  return { props, nodes, recursive, isStrict: isStrict(program) }
}

function partsOf(node: Node): Index[] {
  if (node.kind === 'object' && node.rest !== undefined) return [...node.of, node.rest]
  return 'of' in node ? node.of : []
}

function leadsBack(start: Index, nodes: Node[]): boolean {
  const reached = new Set(partsOf(nodes[start]))
  for (const index of reached) {
    if (index === start) return true
    for (const part of partsOf(nodes[index])) reached.add(part)
  }
  return false
}

function isStrict(program: Program): boolean {
  const { strictNullChecks, strict } = program.getCompilerOptions()
  // From TypeScript 6 on, `strict` is the default.
  return strictNullChecks ?? strict ?? parseInt(ts.version) >= 6
}
