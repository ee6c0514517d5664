// Finds the calls of Vue's `defineComponent`, and asks the checker for the props that each ends up with.
import type { CallExpression, Expression, Node, Program, SourceFile } from 'typescript'
import { ts } from '../tools.js'
import { originOf } from '../types/origin.js'
import { restsOnUnresolved } from '../types/unresolved.js'
import { propsOfOptions } from './options.js'
import { propsOfType, type TypedProp } from './typed-prop.js'
import { writtenProps } from './written.js'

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

function read(call: CallExpression, program: Program): TypedCall | undefined {
  const checker = program.getTypeChecker()
  const [component, options] = call.arguments
  if (!component || call.arguments.some(ts.isSpreadElement)) return
  const written = writtenProps(component, program)
  if (written) return { form: 'options', component, options: component, props: written }
  const type = checker.getTypeAtLocation(component)
  const [setup] = type.getCallSignatures()
  if (!setup) {
    return {
      form: 'options',
      component,
      options: component,
      props: propsOfOptions(type, program),
    }
  }
  if (!options) return
  const [parameter] = setup.parameters
  const isKnown = parameter && !restsOnUnresolved(parameter.declarations, program)
  const typed = isKnown ? propsOfType(checker.getTypeOfSymbol(parameter), program) : []
  const defined = propsOfOptions(checker.getTypeAtLocation(options), program)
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
