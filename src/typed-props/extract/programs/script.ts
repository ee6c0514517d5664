// A component as the TypeScript file `Name.vue.ts`. Only its scripts are needed, not its template.
import type { FunctionDeclaration, Node, SourceFile } from 'typescript'
import { ts, vueCompiler } from '../compilers.js'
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
}

function fromComponent(component: string): Script {
  const { script, scriptSetup } = vueCompiler.parse(component, PARSE_OPTIONS).descriptor
  const lang = (scriptSetup ?? script)?.lang
  const isTyped = (lang === 'ts' || lang === 'tsx') && !script?.attrs.src
  if (!isTyped) return { text: UNKNOWN_COMPONENT, isTsx: false }

  let text = scriptSetup ? UNKNOWN_COMPONENT : ''
  for (const block of [script, scriptSetup]) if (block) text += `\n;${block.content}`
  // Type parameters need a function. The copy outside it has the imports and exports that count.
  const generic = scriptSetup?.attrs.generic
  if (typeof generic === 'string') {
    text += `\n;function ${GENERIC_SETUP}<${generic}\n>() {${scriptSetup?.content}\n}`
  }
  return { text, isTsx: lang === 'tsx' }
}

export const toScript = (file: string, text: string): Script =>
  file.endsWith('.vue') ? fromComponent(text) : { text, isTsx: false }

/** Whether a node is the second copy of a generic `<script setup>`. */
export const isGenericSetup = (node: Node): node is FunctionDeclaration =>
  ts.isFunctionDeclaration(node) && node.name?.text === GENERIC_SETUP

/** The part of a component's file that holds the macros. */
export const setupOf = (file: SourceFile): Node =>
  file.statements.find(isGenericSetup)?.body ?? file
