// Reads the constructors that Vue's compiler has derived from `defineProps<T>()` and `defineModel<T>()`.
// Only the compiled code shows them: the compiler follows fewer types than TypeScript does, and drops most
// constructors in a production build.
import { calledName, nodesIn, unwrapExpression, type Parser, type SyntaxNode } from './syntax.js'

/** By the name of each prop, the names in its `type`. The list is empty if Vue checks no type. */
export type CompiledProps = Map<string, string[]>

/** Returns the values of an object literal by key, with those of the literals that it spreads. */
function entriesOf(given: SyntaxNode | undefined): [string, SyntaxNode][] {
  const node = unwrapExpression(given)
  if (node && calledName(node) === '_mergeDefaults') return entriesOf(node.arguments?.[0])
  if (node && calledName(node) === '_mergeModels') return node.arguments?.flatMap(entriesOf) ?? []
  return (node?.properties ?? []).flatMap(({ key, value, argument }) =>
    key ? [[String(key.name ?? key.value), value as SyntaxNode]] : entriesOf(argument),
  )
}

function constructorsOf(definition: SyntaxNode): string[] {
  const options = new Map(entriesOf(definition))
  const type = unwrapExpression(options.get('type'))
  if (!type || options.has('skipCheck')) return []
  // A `null` in the list comes from the prop's type, so our check accepts it too.
  return (type.elements ?? [type]).flatMap(({ name }) => name ?? [])
}

/** The result is empty if the module does not hold the script of a `<script setup>`. */
export function readCompiledProps(code: string, parser: Parser): CompiledProps {
  const nodes = code.includes('_defineComponent(') ? nodesIn(code, parser) : []
  const call = nodes.find((node) => calledName(node) === '_defineComponent')
  const props = new Map(entriesOf(call?.arguments?.[0])).get('props')
  return new Map(entriesOf(props).map(([name, definition]) => [name, constructorsOf(definition)]))
}
