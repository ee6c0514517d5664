// A component as the TypeScript file `Name.vue.ts`. Only its scripts are needed, not its template.
import type { Node, SourceFile } from 'typescript'
import { ts, vueCompiler } from './tools.js'

const GENERIC_SETUP = '__vueTypesSetup'

/** Without its template, a component's own type is not known. The first default export counts. */
const UNKNOWN_COMPONENT = 'export default null as any'

const PARSE_OPTIONS = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } }

export interface Script {
  text: string
  isTsx: boolean
}

export function toScript(component: string): Script {
  const { script, scriptSetup } = vueCompiler.parse(component, PARSE_OPTIONS).descriptor
  const lang = (scriptSetup ?? script)?.lang
  if (lang !== 'ts' && lang !== 'tsx') return { text: UNKNOWN_COMPONENT, isTsx: false }

  const parts = [scriptSetup && UNKNOWN_COMPONENT, script?.content, scriptSetup?.content]
  // Type parameters need a function. The copy outside it has the imports and exports that count.
  const generic = scriptSetup?.attrs.generic
  if (typeof generic === 'string') {
    parts.push(`function ${GENERIC_SETUP}<${generic}\n>() {${scriptSetup?.content}\n}`)
  }
  return { text: parts.join('\n;'), isTsx: lang === 'tsx' }
}

/** The part of such a file that holds the macros. */
export function setupOf(file: SourceFile): { body: Node; isGeneric: boolean } {
  const generic = file.statements
    .filter(ts.isFunctionDeclaration)
    .find(({ name }) => name?.text === GENERIC_SETUP)
  return { body: generic?.body ?? file, isGeneric: !!generic }
}
