import type { Type, TypeChecker } from 'typescript'

/** A type as TypeScript writes it, but without the folders of this machine. */
export const typeToText = (type: Type, checker: TypeChecker): string =>
  checker.typeToString(type).replace(/import\("[^"]*\//g, 'import("')
