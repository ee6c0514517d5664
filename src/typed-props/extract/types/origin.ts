// Whose a type or a field is. Those of the platform and of the framework are not looked into.
import type { Declaration, Program, Symbol } from 'typescript'
import { ts } from '../compilers.js'
import { isVueFile } from '../programs/configs.js'

/** Whether a declaration is an installed type of one of these names, or a member of one. */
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

/** The error that Nuxt gives to `error.vue` does not fit Nuxt's own type for it. */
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

/** Beside Node's types, this is what `setTimeout` is said to give, also in a browser. */
export const isTimer = (symbol: Symbol | undefined): boolean =>
  !!symbol?.declarations?.some((one) => belongsTo(/^(Timeout|Timer)$/, one))
