import type { Type, TypeChecker } from 'typescript'
import { hideOpenKey } from '../programs/open-keys.js'

/** A type as TypeScript writes it, but without the folders of this machine. */
export const typeToText = (type: Type, checker: TypeChecker): string =>
  hideOpenKey(checker.typeToString(type)).replace(/import\("[^"]*\//g, 'import("')
