// Whose a type or a field is. Those of the platform and of Vue are not looked into.
import type { Declaration, Program, Symbol } from 'typescript'
import { ts } from './tools.js'

const VUE_FILE = /\/node_modules\/(vue|@vue\/(reactivity|runtime-\w+|shared)|csstype)\//

export function originOf(
  symbol: Symbol | undefined,
  program: Program,
): 'platform' | 'vue' | 'user' {
  const files = symbol?.declarations?.map((declaration) => declaration.getSourceFile()) ?? []
  if (files.some((file) => program.isSourceFileDefaultLibrary(file))) return 'platform'
  return files.some(({ fileName }) => VUE_FILE.test(fileName)) ? 'vue' : 'user'
}

const isPrivate = (declaration: Declaration): boolean =>
  !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)

/** The checker's names for symbol keys and `#private` fields, and the brands that only a cast adds. */
const UNREAL_KEY = /^(__@|#|_.*brand_*$)/i

/** Whether a value is sure to have this field in a way that `shape` can check. */
export const isCheckable = (field: Symbol, program: Program): boolean =>
  !UNREAL_KEY.test(field.name) &&
  !(field.name in Object.prototype) &&
  !field.declarations?.some(isPrivate) &&
  originOf(field, program) === 'user'
