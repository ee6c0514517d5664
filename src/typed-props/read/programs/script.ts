// A component as the TypeScript file `Name.vue.ts`. Only its scripts are needed, not its template.
import type { Node, SourceFile } from 'typescript'
import { ts, vueCompiler, type Block } from '../tools.js'
import { disk } from './disk.js'

const GENERIC_SETUP = '__vueTypesSetup'

/** Without its template, a component's own type is not known. The first default export counts. */
const UNKNOWN_COMPONENT = 'export default null as unknown as __vueTypesUnresolved'

const PARSE_OPTIONS = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } }

export const toVirtual = (file: string): string => (file.endsWith('.vue') ? `${file}.ts` : file)

/** The file on disk that a file of the program comes from. */
export const toReal = (file: string): string =>
  file.endsWith('.vue.ts') && !disk.fileExists(file) ? file.slice(0, -'.ts'.length) : file

export interface Script {
  text: string
  isTsx: boolean
  /** The stretches of the text that are in the file on disk, where each starts at `offset`. */
  parts: { start: number; end: number; offset: number }[]
}

function fromComponent(component: string): Script {
  const { script, scriptSetup } = vueCompiler.parse(component, PARSE_OPTIONS).descriptor
  const lang = (scriptSetup ?? script)?.lang
  const isTyped = (lang === 'ts' || lang === 'tsx') && !script?.attrs.src
  if (!isTyped) return { text: UNKNOWN_COMPONENT, isTsx: false, parts: [] }

  let text = scriptSetup ? UNKNOWN_COMPONENT : ''
  const parts = [script, scriptSetup]
    .filter((block): block is Block => !!block)
    .map(({ content, loc }) => {
      text += `\n;${content}`
      return { start: text.length - content.length, end: text.length, offset: loc.start.offset }
    })
  // Type parameters need a function. The copy outside it has the imports and exports that count.
  const generic = scriptSetup?.attrs.generic
  if (typeof generic === 'string') {
    text += `\n;function ${GENERIC_SETUP}<${generic}\n>() {${scriptSetup?.content}\n}`
  }
  return { text, isTsx: lang === 'tsx', parts }
}

export const toScript = (file: string, text: string): Script =>
  file.endsWith('.vue')
    ? fromComponent(text)
    : { text, isTsx: false, parts: [{ start: 0, end: text.length, offset: 0 }] }

/** The part of a component's file that holds the macros. */
export function setupOf(file: SourceFile): Node {
  const generic = file.statements
    .filter(ts.isFunctionDeclaration)
    .find(({ name }) => name?.text === GENERIC_SETUP)
  return generic?.body ?? file
}
