// Finds the props that `defineProps` and `defineModel` declare, and asks the checker for their types.
import type { CallExpression, Node, Program } from 'typescript'
import { ts } from '../compilers.js'
import { hasIgnoreTag } from '../types/doc-tags.js'
import { findObstacle } from '../types/obstacles.js'
import { propOfDefinition, propsOfDefinitions } from './definitions.js'
import {
  ignoredProp,
  obstacleOfAllProps,
  propsOfType,
  readProp,
  type TypedProp,
} from './typed-prop.js'

/**
 * Returns the calls of a macro. Functions are not searched, since Vue compiles a macro only at the
 * top level.
 */
function callsOf(name: string, node: Node): CallExpression[] {
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) {
    if (node.expression.text === name) return [node]
  }
  const calls: CallExpression[] = []
  if (!ts.isFunctionLike(node))
    node.forEachChild((child) => void calls.push(...callsOf(name, child)))
  return calls
}

function propsOfDefineProps(call: CallExpression, program: Program): TypedProp[] {
  const checker = program.getTypeChecker()
  const [typeArgument] = call.typeArguments ?? []
  if (typeArgument) {
    const props = propsOfType(checker.getTypeFromTypeNode(typeArgument), program).map(
      (prop): TypedProp => ({ ...prop, constructors: 'compiled' }),
    )
    const [ofAll] = obstacleOfAllProps([typeArgument], program)
    if (ofAll?.obstacle?.reason === 'ignored') return props.map(({ name }) => ignoredProp(name))
    // If a base type does not resolve, the props that are known can still be checked.
    return ofAll ? [...props, ofAll] : props
  }
  const [definitions] = call.arguments
  return definitions ? propsOfDefinitions(checker.getTypeAtLocation(definitions), program) : []
}

function propOfDefineModel(name: string, call: CallExpression, program: Program): TypedProp {
  const checker = program.getTypeChecker()
  if (hasIgnoreTag(ts.findAncestor(call, ts.isStatement) ?? call)) return ignoredProp(name)
  const options = call.arguments.find((argument) => !ts.isStringLiteralLike(argument))
  const fromOptions =
    options && propOfDefinition(name, checker.getTypeAtLocation(options), [options], program)
  const [typeArgument] = call.typeArguments ?? []
  if (!typeArgument) return fromOptions ?? { name, types: [] }
  const obstacle = findObstacle([typeArgument], program)
  const types = obstacle ? [] : [checker.getTypeAtLocation(typeArgument)]
  return {
    name,
    types,
    obstacle,
    constructors: 'compiled',
    hasValidator: fromOptions?.hasValidator,
  }
}

/**
 * Returns the props that the macros of a `<script setup>` declare, or `undefined` if it calls
 * none. As in Vue, a model replaces a prop of the same name.
 */
export function findMacroProps(body: Node, program: Program): TypedProp[] | undefined {
  const [ofProps, ofModels] = [callsOf('defineProps', body), callsOf('defineModel', body)]
  if (!ofProps.length && !ofModels.length) return
  const props = [
    ...ofProps.flatMap((call) => propsOfDefineProps(call, program)),
    ...ofModels.map((call) => {
      const name = call.arguments.find(ts.isStringLiteralLike)?.text ?? 'modelValue'
      return readProp(name, () => propOfDefineModel(name, call, program))
    }),
  ]
  const byName = new Map(props.map((prop) => [prop.name, prop]))
  return [...byName.values()]
}
