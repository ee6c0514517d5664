// Tells whether a file may define a component, so that no other waits for TypeScript. Only the checker
// knows what a name from another file stands for.
import { unwrapExpression, type SyntaxNode } from './syntax.js'

const OWN_NAME = /^define(Nuxt)?Component$/
const OPTION = /^(props|mixins|extends)$/

/** These two are for a file as it is written. */
export const mentionsMacro = (source: string): boolean =>
  /\bdefine(Props|Model)\b/.test(source) && /\blang\s*=\s*['"]?ts/.test(source)

export const mentionsCall = (source: string): boolean =>
  /\bdefine(Nuxt)?Component\b|\b(props|mixins|extends)['"]?\s*[:,}]/.test(source)

/** Vue's compiler imports the function for its own use. */
function namesFunction(nodes: SyntaxNode[]): boolean {
  const compilers = nodes.find(({ local }) => local?.name === '_defineComponent')?.imported
  return nodes.some((node) => node !== compilers && OWN_NAME.test(node.name ?? ''))
}

/** Whether some call has the arguments of `defineComponent`: options, or a function and options. */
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
