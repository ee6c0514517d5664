// Recognizes calls of Vue's `defineComponent`, and finds the types of their props.
import type { CallExpression, Expression, Node, Program, Signature } from 'typescript'
import { camelize } from '../../../declared-props.js'
import { ts } from '../compilers.js'
import { classifySymbol } from '../types/origin.js'
import { propsOfOptions } from './options.js'
import { obstacleOfAllProps, propsOfType, type TypedProp } from './typed-prop.js'
import { listedNamesOf, propsOfInlineOptions } from './inline-options.js'

export interface TypedCall {
  form: 'options' | 'function'
  /** The first argument. */
  argument: Expression
  props: TypedProp[]
}

/**
 * Whether the callee is Vue's `defineComponent` under any name. It goes by the type, which also
 * covers Nuxt's `defineNuxtComponent`. A user's wrapper that is only cast to that type is not
 * accepted.
 */
function isDefineComponent(callee: Expression, program: Program, seen: Node[] = []): boolean {
  const checker = program.getTypeChecker()
  // Other methods are skipped, since resolving them all would be slow.
  const isName = ts.isPropertyAccessExpression(callee)
    ? /^define\w*Component$/.test(callee.name.text)
    : ts.isIdentifier(callee)
  let symbol = isName ? checker.getSymbolAtLocation(callee) : undefined
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol)
  const declaration = symbol?.valueDeclaration
  if (!symbol || !declaration || ts.isParameter(declaration) || seen.includes(declaration))
    return false
  if (ts.isVariableDeclaration(declaration) && declaration.initializer) {
    return isDefineComponent(declaration.initializer, program, [...seen, declaration])
  }
  if (ts.isBindingElement(declaration)) {
    const name = declaration.propertyName ?? declaration.name
    if (!ts.isIdentifier(name) || name.text !== 'defineComponent') return false
  }
  const own = checker.getTypeOfSymbol(symbol).getSymbol()
  return own?.name === 'defineComponent' && classifySymbol(own, program) === 'framework'
}

/**
 * Returns the props of a setup function's parameter. They count as required only if the author
 * wrote the type, because an inferred type makes every prop required.
 */
function propsOfSetup(call: CallExpression, setup: Signature, program: Program): TypedProp[] {
  const [parameter] = setup.parameters
  if (!parameter) return []
  const written = [...(parameter.declarations ?? []), ...(call.typeArguments?.slice(0, 1) ?? [])]
  const obstacles = obstacleOfAllProps(written, program)
  if (obstacles.length) return obstacles
  const declaration = parameter.valueDeclaration
  const isWritten =
    call.typeArguments || (declaration && ts.isParameter(declaration) && declaration.type)
  const props = propsOfType(program.getTypeChecker().getTypeOfSymbol(parameter), program)
  return isWritten ? props : props.map((prop) => ({ ...prop, isRequired: false }))
}

/** Returns the props of a `defineComponent` call, or `undefined` for a call of another function. */
export function typedCall(call: CallExpression, program: Program): TypedCall | undefined {
  const checker = program.getTypeChecker()
  const [component, options] = call.arguments
  if (!component || call.arguments.some(ts.isSpreadElement)) return
  if (!isDefineComponent(call.expression, program)) return
  const written = propsOfInlineOptions(component, program)
  if (written) return { form: 'options', argument: component, props: written }
  const type = checker.getTypeAtLocation(component)
  const [setup] = type.getCallSignatures()
  if (!setup) return { form: 'options', argument: component, props: propsOfOptions(type, program) }
  if (!options) return
  const typed = propsOfSetup(call, setup, program)
  const defined = propsOfOptions(checker.getTypeAtLocation(options), program)
  const listed = listedNamesOf(options)
  const props = [
    ...typed,
    ...defined.filter(({ name }) => !typed.some((one) => one.name === name)),
  ].map((prop) => {
    // A list of names has no constructors.
    const definition = defined.find(({ name }) => name === prop.name)
    const constructors = listed ? [] : definition?.constructors
    const isNotListed = !!listed && !listed.map(camelize).includes(prop.name)
    return { ...prop, constructors, hasValidator: definition?.hasValidator, isNotListed }
  })
  return { form: 'function', argument: component, props }
}
