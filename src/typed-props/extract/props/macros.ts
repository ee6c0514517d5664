// Finds the props that `defineProps` and `defineModel` declare, and asks the checker for their types.
import type { CallExpression, Node, Program } from 'typescript'
import { ts } from '../compilers.js'
import { restsOnUnresolved } from '../types/unresolved.js'
import { propsOfDefinitions, typesInDefinition } from './definitions.js'
import { propsOfType, type TypedProp } from './typed-prop.js'

/** A macro counts only at the top level. */
function callsOf(name: string, node: Node): CallExpression[] {
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) {
    if (node.expression.text === name) return [node]
  }
  const calls: CallExpression[] = []
  if (!ts.isFunctionLike(node))
    node.forEachChild((child) => void calls.push(...callsOf(name, child)))
  return calls
}

function propsOf(call: CallExpression, program: Program): TypedProp[] {
  const checker = program.getTypeChecker()
  const [written] = call.typeArguments ?? []
  if (written) return propsOfType(checker.getTypeFromTypeNode(written), program)
  const [definitions] = call.arguments
  return definitions ? propsOfDefinitions(checker.getTypeAtLocation(definitions), program) : []
}

function modelOf(call: CallExpression, program: Program): TypedProp {
  const checker = program.getTypeChecker()
  const name = call.arguments.find(ts.isStringLiteralLike)?.text ?? 'modelValue'
  const options = call.arguments.find((argument) => !ts.isStringLiteralLike(argument))
  const [written] = call.typeArguments ?? []
  const source = written ?? options
  if (!source || restsOnUnresolved([source], program)) return { name, types: [] }
  const type = checker.getTypeAtLocation(source)
  return { name, types: written ? [type] : typesInDefinition(type, program) }
}

/** Nothing, if there is no macro. As in Vue, a model replaces a prop of its name. */
export function macroPropsIn(body: Node, program: Program): TypedProp[] | undefined {
  const [ofProps, ofModels] = [callsOf('defineProps', body), callsOf('defineModel', body)]
  if (!ofProps.length && !ofModels.length) return
  const props = [
    ...ofProps.flatMap((call) => propsOf(call, program)),
    ...ofModels.map((call) => modelOf(call, program)),
  ]
  return [...new Map(props.map((prop) => [prop.name, prop])).values()].filter(
    ({ types }) => types.length,
  )
}
