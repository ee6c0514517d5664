// Finds the calls of Vue's `defineComponent`, and asks the checker for the props that each ends up with.
import type { CallExpression, Expression, Node, Program, SourceFile, Type } from 'typescript'
import { ts } from '../tools.js'
import { originOf } from '../types/origin.js'
import { restsOnUnresolved } from '../types/unresolved.js'
import { propsOfDefinitions } from './definitions.js'
import { propsOfType, type TypedProp } from './typed-prop.js'

export interface TypedCall {
  form: 'options' | 'function'
  /** The first argument. */
  component: Expression
  /** The argument that holds the props at run time. */
  options: Expression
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
  return own?.name === 'defineComponent' && originOf(own, program) === 'framework'
}

/** The props of `mixins` and `extends`, from the type of the instance. */
function inheritedProps(
  call: CallExpression,
  own: Type | undefined,
  program: Program,
): TypedProp[] {
  const checker = program.getTypeChecker()
  const [construct] = checker.getTypeAtLocation(call).getConstructSignatures()
  const field = construct?.getReturnType().getProperty('$props')
  if (!field) return []
  const all = checker.getTypeOfSymbol(field)
  return propsOfType(all, program).filter(({ name }) => {
    const prop = all.getProperty(name)
    // Of two definitions Vue takes the last, but the checker takes both.
    const isSure = new Set(prop?.declarations).size === 1
    return isSure && !own?.getProperty(name) && originOf(prop, program) !== 'framework'
  })
}

function propsOfOptions(call: CallExpression, options: Type, program: Program): TypedProp[] {
  const field = options.getProperty('props')
  const own = field && program.getTypeChecker().getTypeOfSymbol(field)
  const props = own ? propsOfDefinitions(own, program) : []
  const inherits = options.getProperty('mixins') ?? options.getProperty('extends')
  // Props that are not known may replace any that it inherits.
  const isOpen =
    own && (own.flags & ts.TypeFlags.Any || own.getStringIndexType() || own.getNumberIndexType())
  return inherits && !isOpen ? [...props, ...inheritedProps(call, own, program)] : props
}

function read(call: CallExpression, program: Program): TypedCall | undefined {
  const checker = program.getTypeChecker()
  const [component, options] = call.arguments
  if (!component || call.arguments.some(ts.isSpreadElement)) return
  const type = checker.getTypeAtLocation(component)
  const [setup] = type.getCallSignatures()
  if (!setup) {
    return {
      form: 'options',
      component,
      options: component,
      props: propsOfOptions(call, type, program),
    }
  }
  if (!options) return
  const [parameter] = setup.parameters
  const isKnown = parameter && !restsOnUnresolved(parameter.declarations, program)
  const typed = isKnown ? propsOfType(checker.getTypeOfSymbol(parameter), program) : []
  const defined = propsOfOptions(call, checker.getTypeAtLocation(options), program)
  const props = [...typed, ...defined.filter(({ name }) => !typed.some((one) => one.name === name))]
  return { form: 'function', component, options, props }
}

export function callsIn(file: SourceFile, program: Program): TypedCall[] {
  const calls: TypedCall[] = []
  function visit(node: Node): void {
    const call =
      ts.isCallExpression(node) &&
      isDefineComponent(node.expression, program) &&
      read(node, program)
    if (call) calls.push(call)
    node.forEachChild(visit)
  }
  visit(file)
  return calls
}
