// Tells a call of Vue's `defineComponent`, and asks the checker for the props that it ends up with.
import type { CallExpression, Expression, Node, Program, Signature } from 'typescript'
import { ts } from '../compilers.js'
import { classifySymbol } from '../types/origin.js'
import { restsOnUnresolved } from '../types/unresolved.js'
import { propsOfOptions } from './options.js'
import { propsOfType, type TypedProp } from './typed-prop.js'
import { propsOfInlineOptions } from './inline-options.js'

export interface TypedCall {
  form: 'options' | 'function'
  /** The first argument. */
  component: Expression
  props: TypedProp[]
}

/** Nuxt's `defineNuxtComponent` is declared with the type of Vue's. A wrapper of the user's may be too. */
function isDefineComponent(callee: Expression, program: Program, seen: Node[] = []): boolean {
  const checker = program.getTypeChecker()
  // The type of any other method is not worth the time.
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

/** Where the author has written no type, the compiler infers one in which every prop is required. */
function propsOfSetup(call: CallExpression, setup: Signature, program: Program): TypedProp[] {
  const [parameter] = setup.parameters
  if (!parameter || restsOnUnresolved(parameter.declarations, program)) return []
  const declaration = parameter.valueDeclaration
  const isWritten =
    call.typeArguments || (declaration && ts.isParameter(declaration) && declaration.type)
  const props = propsOfType(program.getTypeChecker().getTypeOfSymbol(parameter), program)
  return isWritten ? props : props.map(({ name, types }) => ({ name, types }))
}

/** Nothing, for a call of another function. */
export function typedCall(call: CallExpression, program: Program): TypedCall | undefined {
  const checker = program.getTypeChecker()
  const [component, options] = call.arguments
  if (!component || call.arguments.some(ts.isSpreadElement)) return
  if (!isDefineComponent(call.expression, program)) return
  const written = propsOfInlineOptions(component, program)
  if (written) return { form: 'options', component, props: written }
  const type = checker.getTypeAtLocation(component)
  const [setup] = type.getCallSignatures()
  if (!setup) return { form: 'options', component, props: propsOfOptions(type, program) }
  if (!options) return
  const typed = propsOfSetup(call, setup, program)
  const defined = propsOfOptions(checker.getTypeAtLocation(options), program)
  const props = [...typed, ...defined.filter(({ name }) => !typed.some((one) => one.name === name))]
  return { form: 'function', component, props }
}
