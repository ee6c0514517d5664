// Cheap tests for whether a file may define a component, so that other files never wait for
// TypeScript. They allow false positives, since only the type checker knows what an imported name
// refers to.
import { readFileSync } from 'node:fs'
import { unwrapExpression, type SyntaxNode } from './syntax.js'

const OWN_NAME = /^define(Nuxt)?Component$/
const OPTION = /^(props|mixins|extends)$/

/** Returns the text of a file as its author wrote it, or `''` for a module that a plugin generates. */
export function readSource(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return ''
  }
}

/** Whether the source of a `.vue` file may declare props with a macro, in TypeScript. */
export const mentionsMacro = (source: string): boolean =>
  /\bdefine(Props|Model)\b/.test(source) && /\blang\s*=\s*['"]?ts/.test(source)

/** Whether a source may contain a call of `defineComponent`, under any name. */
export const mentionsCall = (source: string): boolean =>
  /\bdefine(Nuxt)?Component\b|\b(props|mixins|extends)['"]?\s*[:,}]/.test(source)

/** Whether the transform may change the module of a file with this source. */
export const mayContainComponent = (source: string): boolean =>
  mentionsMacro(source) || mentionsCall(source)

/** Whether a source very likely defines a component, so that `debug` should explain its absence. */
export const looksLikeComponent = (source: string): boolean =>
  /\bdefine(Props|Model|\w*Component)\s*[<(]/.test(source)

/**
 * Whether the code mentions `defineComponent`, other than in the import that Vue's compiler adds
 * for itself.
 */
function namesFunction(nodes: SyntaxNode[]): boolean {
  const compilers = nodes.find(({ local }) => local?.name === '_defineComponent')?.imported
  return nodes.some((node) => node !== compilers && OWN_NAME.test(node.name ?? ''))
}

/**
 * Whether any call has arguments like those of `defineComponent`: options, or a function and
 * options.
 */
function hasLookalike(nodes: SyntaxNode[]): boolean {
  const declared = new Map(nodes.map((node) => [node.id?.name, node.init ?? node]))
  declared.delete(undefined)
  const valueOf = (node?: SyntaxNode): SyntaxNode | undefined =>
    unwrapExpression(declared.get(unwrapExpression(node)?.name) ?? node)
  const isOptions = (node?: SyntaxNode): boolean =>
    !!valueOf(node)?.properties?.some(({ key }) => OPTION.test(String(key?.name ?? key?.value)))

  return nodes.some(({ type, callee, arguments: [first, second] = [] }) => {
    const name = unwrapExpression(callee)?.name
    if (type !== 'CallExpression' || !name || name === '_defineComponent') return false
    return isOptions(valueOf(first)?.type.includes('Function') ? second : first)
  })
}

export const mayDefineComponent = (nodes: SyntaxNode[]): boolean =>
  namesFunction(nodes) || hasLookalike(nodes)

/** Returns the names under which the code may call `defineComponent`, other than the compiler's own. */
export function localNamesOfDefineComponent(nodes: SyntaxNode[]): string[] {
  const aliases = nodes.flatMap(({ imported, local }) =>
    OWN_NAME.test(imported?.name ?? '') && local?.name !== '_defineComponent'
      ? (local?.name ?? [])
      : [],
  )
  return ['defineComponent', 'defineNuxtComponent', ...aliases]
}
