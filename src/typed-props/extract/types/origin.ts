// Finds out who declares a type or a field. Those of the platform (JavaScript and the DOM) and of
// the framework (Vue and Nuxt) are not inspected.
import type { Declaration, Program, Symbol } from 'typescript'
import { ts } from '../compilers.js'
import { isVueFile } from '../programs/configs.js'

/** Whether a declaration is, or is a member of, an installed type with one of these names. */
function belongsTo(names: RegExp, declaration: Declaration): boolean {
  const owner = ts.findAncestor(
    declaration,
    (node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node),
  )
  const name = owner && ts.getNameOfDeclaration(owner as Declaration)
  return (
    !!name &&
    ts.isIdentifier(name) &&
    names.test(name.text) &&
    declaration.getSourceFile().fileName.includes('/node_modules/')
  )
}

/**
 * Whether Vue or Nuxt declares this. Nuxt's error types are included, because the error that Nuxt
 * passes to `error.vue` does not match them.
 */
const isFromFramework = (declaration: Declaration): boolean =>
  isVueFile(declaration.getSourceFile().fileName) || belongsTo(/^(Nuxt|H3)Error$/, declaration)

export function classifySymbol(
  symbol: Symbol | undefined,
  program: Program,
): 'platform' | 'framework' | 'user' {
  const declarations = symbol?.declarations ?? []
  if (declarations.some((one) => program.isSourceFileDefaultLibrary(one.getSourceFile()))) {
    return 'platform'
  }
  return declarations.some(isFromFramework) ? 'framework' : 'user'
}

/**
 * Whether this is Node's timer type. With Node's types installed, `setTimeout` has that return type
 * even in a browser, where it returns a number.
 */
export const isTimer = (symbol: Symbol | undefined): boolean =>
  !!symbol?.declarations?.some((one) => belongsTo(/^(Timeout|Timer)$/, one))
