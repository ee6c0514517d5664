// Extracts the tables of the components in one file.
import type { Node, Program } from 'typescript'
import { relativePath } from '../../node/paths.js'
import { VERSION, type Table, type TableProp } from '../table.js'
import { setup, ts } from './compilers.js'
import { setupOf, toVirtual } from './programs/script.js'
import { reportOn } from './prop-report.js'
import { findCallSites } from './props/call-sites.js'
import { typedCall } from './props/calls.js'
import { findMacroProps } from './props/macros.js'
import { failedProp, readProp, type TypedProp } from './props/typed-prop.js'
import { SETUP_KEY, type FileTables, type PropReport } from './protocol.js'
import { isInGeneric } from './types/generics.js'
import { headingOf } from './types/heading.js'
import { NodeBuilder } from './types/nodes.js'

function isStrict(program: Program): boolean {
  const { strictNullChecks, strict } = program.getCompilerOptions()
  // From TypeScript 6 on, `strict` is the default.
  return strictNullChecks ?? strict ?? parseInt(ts.version) >= 6
}

/** Converts the types of a component's props. An error in one prop leaves only that one out. */
function convertProps(
  all: TypedProp[],
  builder: NodeBuilder,
): Pick<Table, 'props' | 'nodes'> & { reports: PropReport[] } {
  const converted = new Map<string, TableProp>()
  const started = all.map((prop) =>
    readProp(prop.name, () => {
      const { name, types, isRequired } = prop
      if (!types.length) return prop
      const [text, type] = [headingOf(types, builder.checker), builder.referAny(types)]
      converted.set(name, { name, text, type, isRequired: isRequired || undefined })
      return prop
    }),
  )
  const nodes = builder.finish()
  const reports = started.map((prop) => {
    const type = converted.get(prop.name)?.type
    if (type === undefined) return reportOn(prop, undefined)
    const error = builder.findError(type)
    if (!error) return reportOn(prop, builder.findUnresolvedName(type))
    converted.delete(prop.name)
    return reportOn(failedProp(prop.name, error), undefined)
  })
  return { props: [...converted.values()], nodes, reports }
}

/** Returns the tables of a file, or `undefined` if it defines no component. */
export function extractFileTables(path: string, program: Program): FileTables | undefined {
  const file = program.getSourceFile(toVirtual(path))
  if (!file) return
  const fileTables: FileTables = { tables: {}, reports: {}, calls: [] }

  function addTable(key: string, all: TypedProp[], form: Table['form'], at: Node): void {
    const { props, nodes, reports } = convertProps(all, new NodeBuilder(program, isInGeneric(at)))
    fileTables.tables[key] = {
      version: VERSION,
      file: relativePath(setup.root, path),
      form,
      isStrict: isStrict(program),
      props,
      nodes,
    }
    fileTables.reports[key] = reports
  }

  const body = path.endsWith('.vue') ? setupOf(file) : undefined
  const macroProps = body && findMacroProps(body, program)
  if (macroProps) addTable(SETUP_KEY, macroProps, 'setup', body)
  for (const { site, component } of findCallSites(file, (call) => typedCall(call, program))) {
    addTable(site.key, component.props, component.form, component.argument)
    fileTables.calls.push(site)
  }
  return Object.keys(fileTables.tables).length ? fileTables : undefined
}
