// Finds the components in a module's code, and passes each to a function. It works on compiled code,
// after the plugins that look for what the author wrote.
import { readFileSync } from 'node:fs'
import MagicString from 'magic-string'
import { fileOf, toSlashes } from '../../node/paths.js'
import { SETUP_KEY, stemOf, type FileTables } from '../extract/protocol.js'
import { mayDefineComponent, mentionsCall, mentionsMacro } from './prefilter.js'
import { calledName, nodesIn, type Parser, type SyntaxNode } from './syntax.js'

export const CHECK_FUNCTION = '__vueTypes_check'

/** What to add to a module. */
export interface Marks {
  reading: FileTables
  /** Declares the function, on one line. */
  head: string
  /** What it gets after the component with this key. */
  argumentsFor(key: string): string
}

export interface TransformResult {
  code: string
  map: string | null
}

/** A component's place in the code, and the key of its table. */
interface Place {
  start: number
  end: number
  key: string
}

/** The file that a module holds the script of, if that may be TypeScript. */
export function scriptFileOf(id: string): string | undefined {
  const [file, query] = toSlashes(fileOf(id)).split('?')
  const isScript = query === undefined || query.startsWith('vue&type=script')
  const isSource = /\.([cm]?ts|tsx|vue)$/.test(file) && !/\.d\.[cm]?ts$|\0/.test(file)
  return isScript && isSource ? file : undefined
}

function textAt(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    // Another plugin makes this module up.
    return ''
  }
}

/** Vue's plugins have this name for the component. A compiler may have made a variable of its export. */
function setupIn(code: string): Place | undefined {
  const exported = [...code.matchAll(/\bexport default |_default ?=/g)].pop()
  const start = exported ? code.indexOf('_sfc_main', exported.index) : -1
  if (start >= 0) return { start, end: start + '_sfc_main'.length, key: SETUP_KEY }
}

/** If a plugin has added or removed a call, the others are not known either, and stay unchecked. */
function callsIn(nodes: SyntaxNode[], { calls }: FileTables): Place[] {
  const byStem = new Map(calls.map(({ stem }): [string, SyntaxNode[]] => [stem, []]))
  for (const node of nodes) {
    const name = calledName(node)
    if (name) byStem.get(stemOf(name))?.push(node)
  }
  return calls.flatMap(({ stem, rank, count, key }) => {
    const found = byStem.get(stem)
    return found?.length === count ? { start: found[rank].start, end: found[rank].end, key } : []
  })
}

/** `marksFor` is asked only if the file may have a component. */
export async function mark(
  code: string,
  file: string,
  parser: Parser,
  marksFor: () => Promise<Marks | undefined>,
): Promise<TransformResult | undefined> {
  const source = textAt(file)
  const setup = file.endsWith('.vue') && mentionsMacro(source) ? setupIn(code) : undefined
  const nodes = mentionsCall(source) ? nodesIn(code, parser) : []
  const marks = (setup || mayDefineComponent(nodes)) && (await marksFor())
  if (!marks) return

  const { reading, head, argumentsFor } = marks
  const calls = callsIn(nodes, reading)
  const places = setup && SETUP_KEY in reading.tables ? [...calls, setup] : calls
  if (!places.length) return
  // As part of an expression, the call is shaken out with a component that nobody imports.
  const text = new MagicString(code)
  for (const { start, end, key } of places) {
    const opening = `/* @__PURE__ */ ${CHECK_FUNCTION}(${key === SETUP_KEY ? '' : '/* @__PURE__ */ '}`
    // In the source map, and so to a coverage tool, our call starts where the author's does.
    text.update(start, start + 1, opening + code[start])
    text.appendLeft(end, `, ${argumentsFor(key)})`)
  }
  // In a cycle of imports, a factory may run before any later import has.
  text.appendLeft(code.startsWith('#!') ? code.indexOf('\n') + 1 : 0, head)
  // Vue's compiler has written the first line and the last statement, so these have no source.
  const map = calls.length ? text.generateMap({ hires: 'boundary' }).toString() : null
  return { code: text.toString(), map }
}

/** Whether `mark` may change the module of a file with this text. */
export const mayContainComponent = (source: string): boolean =>
  mentionsMacro(source) || mentionsCall(source)
