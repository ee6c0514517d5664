// Tells a call of Vue's `defineComponent`, and asks the checker for the props that it ends up with.
import type {
  CallExpression,
  Expression,
  Node,
  ObjectLiteralElementLike,
  Program,
  Signature,
} from 'typescript'
import { camelize } from '../../../declared-props.js'
import { ts } from '../compilers.js'
import { classifySymbol } from '../types/origin.js'
import { propsOfOptions } from './options.js'
import { obstacleOfAllProps, propsOfType, type TypedProp } from './typed-prop.js'
import { listedNamesOf, propsOfInlineOptions } from './inline-options.js'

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
  const listed = listedNamesOf(options)
  const props = [
    ...typed,
    ...defined.filter(({ name }) => !typed.some((one) => one.name === name)),
  ].map((prop) => ({
    ...prop,
    hasOwnValidator: defined.find(({ name }) => name === prop.name)?.hasOwnValidator,
    isNotListed: !!listed && !listed.map(camelize).includes(prop.name),
  }))
  return { form: 'function', component, props }
}

/** Returns the parts of a `defineComponent` call that its props depend on: not `setup` or `render`. */
export function propsPartsOf(call: CallExpression): Node[] {
  const affectsProps = ({ name }: ObjectLiteralElementLike): boolean =>
    !name || !ts.isIdentifier(name) || ['props', 'mixins', 'extends'].includes(name.text)
  const ofArguments = call.arguments.flatMap((argument): readonly Node[] => {
    if (ts.isObjectLiteralExpression(argument)) return argument.properties.filter(affectsProps)
    if (!ts.isFunctionLike(argument)) return [argument]
    return [...(argument.typeParameters ?? []), ...argument.parameters]
  })
  return [call.expression, ...(call.typeArguments ?? []), ...ofArguments]
}
