import type { Type, TypeChecker } from 'typescript'
import { hideOpenKey } from '../open-keys/placeholder.js'

/** Returns a type as TypeScript prints it, but without local folder names. */
export const typeToText = (type: Type, checker: TypeChecker): string =>
  hideOpenKey(checker.typeToString(type)).replace(/import\("[^"]*\//g, 'import("')
