// The tables of the components in one file.
import { relative } from 'node:path'
import type { Node, Program, Type, TypeChecker } from 'typescript'
import { cut } from '../../checks/tools.js'
import { toSlashes } from '../../node/paths.js'
import { VERSION, type Table } from '../table.js'
import { hashOf } from './facts.js'
import { setupOf, toReal, toVirtual } from './programs/script.js'
import { scriptAt } from './programs/sources.js'
import { callsIn } from './props/calls.js'
import { macroPropsIn } from './props/macros.js'
import type { TypedProp } from './props/typed-prop.js'
import type { Call, Reading } from './protocol.js'
import { setup, ts } from './tools.js'
import { isInGeneric } from './types/generics.js'
import { Nodes } from './types/nodes.js'
import { textOf } from './types/text.js'

function isStrict(program: Program): boolean {
  const { strictNullChecks, strict } = program.getCompilerOptions()
  // From TypeScript 6 on, `strict` is the default.
  return strictNullChecks ?? strict ?? parseInt(ts.version) >= 6
}

const textOfAll = (types: Type[], checker: TypeChecker): string =>
  cut([...new Set(types.map((type) => textOf(type, checker)))].join(' | '), 40)

/** Nothing, if no component in the file declares a prop by type. */
export function readingOf(path: string, program: Program): Reading | undefined {
  const file = program.getSourceFile(toVirtual(path))
  if (!file) return
  const checker = program.getTypeChecker()

  const files = new Set<string>()

  function tableOf(typed: TypedProp[], form: Table['form'], at: Node): Table | undefined {
    if (!typed.length) return
    const nodes = new Nodes(program, isInGeneric(at), files)
    const props = typed.map(({ name, types }) => ({
      name,
      text: textOfAll(types, checker),
      type: nodes.referAny(types),
    }))
    const file = toSlashes(relative(setup.root, path))
    return {
      version: VERSION,
      file,
      form,
      isStrict: isStrict(program),
      props,
      nodes: nodes.finish(),
    }
  }

  const body = path.endsWith('.vue') ? setupOf(file) : undefined
  const ofSetup = body && tableOf(macroPropsIn(body, program), 'setup', body)
  const calls = callsIn(file, program).flatMap(({ props, form, component, options }) => {
    const table = tableOf(props, form, component)
    return table ? { start: options.getStart(file), end: options.end, table } : []
  })
  if (!ofSetup && !calls.length) return
  const declaredIn = [...files].map(toReal).filter((name) => !name.includes('/node_modules/'))
  const placed = calls.length ? onDisk(calls, file.fileName, file.text) : { calls }
  return { setup: ofSetup, declaredIn, ...placed }
}

/** Moves the calls from the script that was parsed to the file that Vite loads. */
function onDisk(calls: Call[], name: string, parsedText: string): Pick<Reading, 'calls' | 'hash'> {
  const script = scriptAt(name)
  // It has changed since, and will be read again.
  if (script?.text !== parsedText) return { calls: [] }
  const moved = script.parts.flatMap(({ start, end, offset }) =>
    calls
      .filter((call) => call.start >= start && call.end <= end)
      .map((call) => ({
        ...call,
        start: call.start - start + offset,
        end: call.end - start + offset,
      })),
  )
  return { calls: moved, hash: hashOf(script.source) }
}
