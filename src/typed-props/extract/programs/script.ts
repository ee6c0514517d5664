// Presents `Name.vue` to TypeScript as the virtual file `Name.vue.ts`. It holds only the scripts,
// since prop types do not depend on the template.
import type { FunctionDeclaration, Node, SourceFile } from 'typescript'
import { ts, vueCompiler } from '../compilers.js'
import { disk } from './disk.js'

const GENERIC_SETUP = '__vueTypesSetup'

/**
 * The default export of a virtual file. The component's own type is not known without its template,
 * so this refers to a name that does not resolve. It comes first, because the first default export
 * wins.
 */
const UNKNOWN_COMPONENT = 'export default null as unknown as __vueTypesUnresolved'

const PARSE_OPTIONS = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } }

export const toVirtual = (file: string): string => (file.endsWith('.vue') ? `${file}.ts` : file)

/** Returns the file on disk for a file name in a program. */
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
  // Type parameters can only be declared on a function, so the script is repeated inside one. The
  // first copy provides the imports and exports.
  const generic = scriptSetup?.attrs.generic
  if (typeof generic === 'string') {
    text += `\n;function ${GENERIC_SETUP}<${generic}\n>() {${scriptSetup?.content}\n}`
  }
  return { text, isTsx: lang === 'tsx' }
}

export const toScript = (file: string, text: string): Script =>
  file.endsWith('.vue') ? fromComponent(text) : { text, isTsx: false }

/** Whether a node is the function that holds the second copy of a generic `<script setup>`. */
export const isGenericSetup = (node: Node): node is FunctionDeclaration =>
  ts.isFunctionDeclaration(node) && node.name?.text === GENERIC_SETUP

/** Returns the part of a virtual file in which to look for macros. */
export const setupOf = (file: SourceFile): Node =>
  file.statements.find(isGenericSetup)?.body ?? file
