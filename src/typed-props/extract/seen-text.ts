// Returns the text that TypeScript sees of a file. For a `.vue` file that is only its scripts, since prop
// types do not depend on the template. The main thread uses this too, so it must not load TypeScript.

interface Block {
  content: string
  lang?: string
  attrs: Record<string, string | true>
}

export interface VueCompiler {
  parse(source: string, options: object): { descriptor: { script?: Block; scriptSetup?: Block } }
}

/** The name of the function that holds the second copy of a generic `<script setup>`. */
export const GENERIC_SETUP = '__vueTypesSetup'

/**
 * The default export of a virtual file. The component's own type is not known without its template,
 * so this refers to a name that does not resolve. It comes first, because the first default export
 * wins.
 */
const UNKNOWN_COMPONENT = 'export default null as unknown as __vueTypesUnresolved'

const PARSE_OPTIONS = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } }

export interface Script {
  text: string
  isTsx: boolean
}

function fromComponent(component: string, vueCompiler: VueCompiler): Script {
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

export const toScript = (file: string, text: string, getCompiler: () => VueCompiler): Script =>
  file.endsWith('.vue') ? fromComponent(text, getCompiler()) : { text, isTsx: false }
