// Extracts the tables of the components in one file.
import type { Node, Program } from 'typescript'
import { relativePath } from '../../node/paths.js'
import { VERSION, type Table } from '../table.js'
import { setup, ts } from './compilers.js'
import { setupOf, toVirtual } from './programs/script.js'
import { reportOn } from './prop-report.js'
import { findCallSites } from './props/call-sites.js'
import { propsPartsOf, typedCall } from './props/calls.js'
import { findMacroProps } from './props/macros.js'
import type { TypedProp } from './props/typed-prop.js'
import { SETUP_KEY, type FileTables } from './protocol.js'
import { findTypeSources } from './type-sources.js'
import { isInGeneric } from './types/generics.js'
import { headingOf } from './types/heading.js'
import { NodeBuilder } from './types/nodes.js'

function isStrict(program: Program): boolean {
  const { strictNullChecks, strict } = program.getCompilerOptions()
  // From TypeScript 6 on, `strict` is the default.
  return strictNullChecks ?? strict ?? parseInt(ts.version) >= 6
}

/**
 * Returns the tables of a file and the source files that they depend on, or `undefined` if the file
 * defines no component.
 */
export function extractFileTables(
  path: string,
  program: Program,
): { fileTables: FileTables; sources: string[] } | undefined {
  const file = program.getSourceFile(toVirtual(path))
  if (!file) return
  const checker = program.getTypeChecker()
  const fileTables: FileTables = { tables: {}, reports: {}, calls: [] }
  const roots: Node[] = []

  function addTable(key: string, all: TypedProp[], form: Table['form'], at: Node): void {
    const builder = new NodeBuilder(program, isInGeneric(at))
    const props = all
      .filter(({ types }) => types.length)
      .map(({ name, types, isRequired }) => ({
        name,
        text: headingOf(types, checker),
        type: builder.referAny(types),
        isRequired: isRequired || undefined,
      }))
    const table: Table = {
      version: VERSION,
      file: relativePath(setup.root, path),
      form,
      isStrict: isStrict(program),
      props,
      nodes: builder.finish(),
    }
    fileTables.tables[key] = table
    fileTables.reports[key] = all.map((prop) =>
      reportOn(prop, table, (index) => builder.findUnresolvedName(index)),
    )
  }

  const body = path.endsWith('.vue') ? setupOf(file) : undefined
  const macros = body && findMacroProps(body, program)
  if (macros) {
    addTable(SETUP_KEY, macros.props, 'setup', body)
    roots.push(...macros.calls)
  }
  for (const { site, call, found } of findCallSites(file, (call) => typedCall(call, program))) {
    addTable(site.key, found.props, found.form, found.component)
    fileTables.calls.push(site)
    roots.push(...propsPartsOf(call))
  }
  return roots.length ? { fileTables, sources: findTypeSources(roots, program) } : undefined
}
