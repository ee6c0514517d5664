// Reads from the source of a prop's definition which constructors it has, and whether it has a validator.
// Its type does not say: `Object as PropType<T>` and `String as PropType<T>` look the same. Only `debug`
// and a library's summary need this, since the runtime sees the real definition.
import type { Node, Program, Symbol, Type } from 'typescript'
import { ts } from '../compilers.js'
import { isOptional } from '../types/fields.js'
import { classifySymbol } from '../types/origin.js'
import { isWrapper } from './call-sites.js'
import type { TypedProp } from './typed-prop.js'

type Written = Pick<TypedProp, 'constructors' | 'hasValidator'>

/** The validators of this package that have no check, with their constructors. */
const WITHOUT_CHECK = new Map<string | undefined, string[]>([
  ['any', []],
  ['array', ['Array']],
  ['bigint', ['BigInt']],
  ['bool', ['Boolean']],
  ['func', ['Function']],
  ['number', ['Number']],
  ['object', ['Object']],
  ['string', ['String']],
])

const WITH_CHECK =
  /^((array|map|object|one|set)Of|oneOfType|custom|integer|lazy|nullable|refine|schema|shape|symbol|tuple|validate)$/

/** Limits how many names are followed, since they may form a cycle. */
const MAX_STEPS = 20

function symbolOf(node: Node, program: Program): Symbol | undefined {
  const checker = program.getTypeChecker()
  const symbol = ts.isShorthandPropertyAssignment(node)
    ? checker.getShorthandAssignmentValueSymbol(node)
    : checker.getSymbolAtLocation(node)
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

/** Returns the code that has the same value as a cast, a name or a declaration, if there is any. */
function nextStep(node: Node, program: Program): Node | undefined {
  if (isWrapper(node)) return node.expression
  if (ts.isPropertyAssignment(node)) return node.initializer
  if (ts.isVariableDeclaration(node))
    return ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const ? node.initializer : undefined
  if (ts.isCallExpression(node))
    return node.expression.getText() === 'Object.freeze' ? node.arguments[0] : undefined
  const declaration = symbolOf(node, program)?.valueDeclaration
  const hasValue =
    declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyAssignment(declaration))
  return hasValue ? nextStep(declaration, program) : undefined
}

function resolve(node: Node, program: Program, steps = MAX_STEPS): Node {
  const next = steps > 0 && nextStep(node, program)
  return next ? resolve(next, program, steps - 1) : node
}

function constructorsIn(given: Node, program: Program): string[] | undefined {
  const node = resolve(given, program)
  if (node.kind === ts.SyntaxKind.NullKeyword) return []
  if (ts.isArrayLiteralExpression(node)) {
    const lists = node.elements.map((element) => constructorsIn(element, program))
    // In a list, `null` is that value.
    return lists.every((list) => !!list) ? lists.map((list) => list[0] ?? 'null') : undefined
  }
  const symbol = symbolOf(node, program)
  const isClass = !!symbol && !!(symbol.flags & ts.SymbolFlags.Class)
  if (symbol && (isClass || classifySymbol(symbol, program) === 'platform')) return [symbol.name]
}

/** Reads a chain such as `string().def('a').isRequired`, from its end. */
function readValidator(given: Node, program: Program, steps = MAX_STEPS): Written {
  const node = resolve(given, program)
  const callee = ts.isCallExpression(node) ? node.expression : node
  const symbol = symbolOf(callee, program)
  // A helper of the user's may have the name of one of our validators.
  const isDeclared = symbol?.declarations?.every((one) => one.getSourceFile().isDeclarationFile)
  const name = symbol && isDeclared ? symbol.name : ''
  if (ts.isPropertyAccessExpression(callee) && /^(def|isRequired|loose)$/.test(name) && steps > 0)
    return readValidator(callee.expression, program, steps - 1)
  if (WITH_CHECK.test(name)) return { hasValidator: 'yes' }
  const [Class] = name === 'instanceOf' && ts.isCallExpression(node) ? node.arguments : []
  if (Class) return { constructors: constructorsIn(Class, program) }
  const constructors = WITHOUT_CHECK.get(name)
  return constructors ? { constructors } : { hasValidator: 'maybe' }
}

function validatorInType(definition: Type, program: Program): Written['hasValidator'] {
  const validator = definition.getProperty('validator')
  if (!validator) return
  const type = program.getTypeChecker().getTypeOfSymbol(validator)
  return isOptional(validator) || type.getNonNullableType() !== type ? 'maybe' : 'yes'
}

/** `declaration` is the definition's expression, or the property that it is the value of. */
export function readDefinition(
  declaration: Node | undefined,
  definition: Type | undefined,
  program: Program,
): Written {
  const node = declaration && resolve(declaration, program)
  if (node && ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment)) {
    const option = (key: string): Node | undefined =>
      node.properties.find(({ name }) => name && 'text' in name && name.text === key)
    const type = option('type')
    const hasValidator = option('validator') && 'yes'
    return { constructors: type ? constructorsIn(type, program) : [], hasValidator }
  }
  const type = definition ?? (node && program.getTypeChecker().getTypeAtLocation(node))
  if (node && type?.getProperty('_vueTypes_name')) return readValidator(node, program)
  const constructors = node && constructorsIn(node, program)
  return constructors ? { constructors } : { hasValidator: type && validatorInType(type, program) }
}
