// Wraps each component of a module in a call that attaches its checks. This runs on compiled code,
// after the plugins that look for what the author wrote.
import MagicString from 'magic-string'
import { normalizePath, stripVersionQuery } from '../../node/paths.js'
import { SETUP_KEY, type FileTables } from '../extract/protocol.js'
import {
  findCalls,
  locateCalls,
  locateSetup,
  type Candidate,
  type ComponentRange,
} from './locate.js'
import {
  localNamesOfDefineComponent,
  mayDefineComponent,
  mentionsCall,
  mentionsMacro,
  readSource,
} from './prefilter.js'
import { nodesIn, type Parser } from './syntax.js'

/** The local name of the function that components are passed to. */
export const CHECK_FUNCTION = '__vueTypes_check'

export interface TransformResult {
  code: string
  map: string | null
}

/** What to add to a module. */
export interface Wrapping {
  /** A one-line statement that declares `CHECK_FUNCTION`. */
  header: string
  /** Returns the code of the arguments that follow the component with this key. */
  argumentsFor(key: string): string
}

/** A module that may define components. */
export interface ParsedModule {
  /** Returns the ranges of the file's components that are in this module and can be identified. */
  locate(fileTables: FileTables): ComponentRange[]
  /** Returns what may be a component, for a file that has been edited since it had these tables. */
  findCandidates(stale: FileTables): Candidate[]
}

/** Returns the file whose script a module holds, if that may be TypeScript. */
export function scriptFileOf(id: string): string | undefined {
  const [file, query] = normalizePath(stripVersionQuery(id)).split('?')
  const isScript = query === undefined || query.startsWith('vue&type=script')
  const isSource = /\.([cm]?ts|tsx|vue)$/.test(file) && !/\.d\.[cm]?ts$|\0/.test(file)
  return isScript && isSource ? file : undefined
}

/** Returns `undefined` for a module that cannot define a component, so that it needs no TypeScript. */
export function parseModule(code: string, file: string, parser: Parser): ParsedModule | undefined {
  // The plugin may be in a config twice.
  if (code.includes(`${CHECK_FUNCTION}(`)) return
  const source = readSource(file)
  const setup = file.endsWith('.vue') && mentionsMacro(source) ? locateSetup(code) : undefined
  const nodes = mentionsCall(source) ? nodesIn(code, parser) : []
  if (!setup && !mayDefineComponent(nodes)) return
  return {
    locate: ({ tables, calls }) => [
      ...locateCalls(nodes, calls),
      ...(setup && SETUP_KEY in tables ? [setup] : []),
    ],
    findCandidates: ({ calls }) => [
      ...findCalls(nodes, [
        ...localNamesOfDefineComponent(nodes),
        ...calls.map(({ stem }) => stem),
      ]),
      ...(setup ? [setup] : []),
    ],
  }
}

/**
 * Matches what has to stay at the top of a module: a shebang, directives, and comments, which may
 * hold a pragma such as `@jsxImportSource`. It stops at an annotation for the next statement.
 */
const PROLOGUE =
  /^(?:\s*(?:(?:#!|\/\/).*\r?\n|\/\*(?!\W*(?:__PURE__|__NO_SIDE_EFFECTS__))[^]*?\*\/|(['"])use [^'"\n]*\1(?:;|\s*\n)))*/

export function wrapComponents(
  code: string,
  ranges: ComponentRange[],
  { header, argumentsFor }: Wrapping,
): TransformResult | undefined {
  if (!ranges.length) return
  const text = new MagicString(code)
  for (const { start, end, key } of ranges) {
    // As a pure expression, the call is tree-shaken together with an unused component.
    const opening = `/* @__PURE__ */ ${CHECK_FUNCTION}(${key === SETUP_KEY ? '' : '/* @__PURE__ */ '}`
    // In the source map, and so to a coverage tool, our call starts where the author's does.
    text.update(start, start + 1, opening + code[start])
    text.appendLeft(end, `, ${argumentsFor(key)})`)
  }
  // The header comes before all imports: in an import cycle, a factory may run before later ones have.
  const headerAt = PROLOGUE.exec(code)?.[0].length ?? 0
  text.appendLeft(headerAt, header)
  // Vue's compiler generates the first line and the last statement, so edits to them move no source.
  const movesSource = headerAt > 0 || ranges.some(({ key }) => key !== SETUP_KEY)
  const map = movesSource ? text.generateMap({ hires: 'boundary' }).toString() : null
  return { code: text.toString(), map }
}
