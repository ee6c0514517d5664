// Finds the props that `defineProps` and `defineModel` declare, and asks the checker for their types.
import type { CallExpression, Node, Symbol, Type, TypeChecker } from 'typescript'
import { ts } from './tools.js'

export interface TypedProp {
  name: string
  /** For an optional prop, without `null` and `undefined`: Vue checks neither. */
  type: Type
}

export const isOptional = (field: Symbol): boolean => !!(field.flags & ts.SymbolFlags.Optional)

export function typeOfField(field: Symbol, checker: TypeChecker): Type {
  const type = checker.getTypeOfSymbol(field)
  const isOpen = type.flags & ts.TypeFlags.Unknown
  return isOptional(field) && !isOpen ? checker.getNonNullableType(type) : type
}

export function propsIn(node: Node, checker: TypeChecker): TypedProp[] {
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) {
    if (node.expression.text === 'defineProps') return propsOf(node, checker)
    if (node.expression.text === 'defineModel') return modelOf(node, checker)
  }
  const props: TypedProp[] = []
  // A macro counts only at the top level.
  if (!ts.isFunctionLike(node)) {
    node.forEachChild((child) => void props.push(...propsIn(child, checker)))
  }
  return props
}

function propsOf(call: CallExpression, checker: TypeChecker): TypedProp[] {
  if (call.typeArguments?.length) {
    const fields = checker.getTypeFromTypeNode(call.typeArguments[0]).getProperties()
    return fields.map((field) => ({ name: field.name, type: typeOfField(field, checker) }))
  }
  if (!call.arguments.length) return []
  const definitions = checker.getTypeAtLocation(call.arguments[0]).getProperties()
  return definitions.flatMap((definition) => {
    const type = typeInDefinition(checker.getTypeOfSymbol(definition), checker)
    return type ? { name: definition.name, type } : []
  })
}

function modelOf(call: CallExpression, checker: TypeChecker): TypedProp[] {
  const name = call.arguments.find(ts.isStringLiteralLike)?.text ?? 'modelValue'
  const options = call.arguments.find((argument) => !ts.isStringLiteralLike(argument))
  const type = call.typeArguments?.length
    ? checker.getTypeFromTypeNode(call.typeArguments[0])
    : options && typeInDefinition(checker.getTypeAtLocation(options), checker)
  return type ? [{ name, type }] : []
}

/** The `T` of `PropType<T>`, of `{ type: PropType<T> }`, or of a validator such as `object<T>()`. */
function typeInDefinition(definition: Type, checker: TypeChecker): Type | undefined {
  const partOf = (type: Type | undefined, key: string): Type | undefined => {
    const field = type?.getProperty(key)
    return field && typeOfField(field, checker)
  }
  const ofValidator = partOf(partOf(definition, '_vueTypes_value'), '0')
  if (ofValidator) return ofValidator

  const type = partOf(definition, 'type') ?? definition
  if (type.aliasSymbol?.name === 'PropType') return type.aliasTypeArguments?.[0]
  // The older way to write it is `Object as () => T`.
  const [signature] = type.getCallSignatures()
  return type.getProperties().length ? undefined : signature?.getReturnType()
}
