// The tables of the components in one file.
import { relative } from 'node:path'
import type { Node, Program } from 'typescript'
import { toSlashes } from '../../node/paths.js'
import { VERSION, type Table } from '../table.js'
import { setupOf, toVirtual } from './programs/script.js'
import { typedCall } from './props/calls.js'
import { macroPropsIn } from './props/macros.js'
import { findCallSites } from './props/call-sites.js'
import type { TypedProp } from './props/typed-prop.js'
import { SETUP_KEY, type FileTables } from './protocol.js'
import { setup, ts } from './compilers.js'
import { isInGeneric } from './types/generics.js'
import { headingOf } from './types/heading.js'
import { NodeBuilder } from './types/nodes.js'

function isStrict(program: Program): boolean {
  const { strictNullChecks, strict } = program.getCompilerOptions()
  // From TypeScript 6 on, `strict` is the default.
  return strictNullChecks ?? strict ?? parseInt(ts.version) >= 6
}

/** Nothing, if the file has no component with props. */
export function extractFileTables(path: string, program: Program): FileTables | undefined {
  const file = program.getSourceFile(toVirtual(path))
  if (!file) return
  const checker = program.getTypeChecker()

  function tableOf(typed: TypedProp[], form: Table['form'], at: Node): Table {
    const nodes = new NodeBuilder(program, isInGeneric(at))
    const props = typed.map(({ name, types, isRequired }) => ({
      name,
      text: headingOf(types, checker),
      type: nodes.referAny(types),
      isRequired: isRequired || undefined,
    }))
    return {
      version: VERSION,
      file: toSlashes(relative(setup.root, path)),
      form,
      isStrict: isStrict(program),
      props,
      nodes: nodes.finish(),
    }
  }

  const tables: FileTables['tables'] = {}
  const body = path.endsWith('.vue') ? setupOf(file) : undefined
  const ofMacros = body && macroPropsIn(body, program)
  if (ofMacros) tables[SETUP_KEY] = tableOf(ofMacros, 'setup', body)
  const calls = findCallSites(file, (call) => typedCall(call, program)).map(
    ({ found, ...call }) => {
      tables[call.key] = tableOf(found.props, found.form, found.component)
      return call
    },
  )
  return ofMacros || calls.length ? { tables, calls } : undefined
}
