// Primitive types, and the values of literal ones.
import type { EnumDeclaration, Type, TypeChecker } from 'typescript'
import type { NativeName } from '../table.js'
import { ts } from './tools.js'

const { TypeFlags } = ts

const PRIMITIVES: [number, NativeName][] = [
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.Boolean, 'boolean'],
  [TypeFlags.BigIntLike, 'bigint'],
  [TypeFlags.ESSymbolLike, 'symbol'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.Undefined, 'undefined'],
  [TypeFlags.NonPrimitive, 'object'],
]

export const primitiveOf = (type: Type): NativeName | undefined =>
  PRIMITIVES.find(([flags]) => type.flags & flags)?.[1]

/** The one value of a literal type, if JSON can hold it. */
export function valueOf(type: Type, checker: TypeChecker): string | number | boolean | undefined {
  if (type.flags & TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true'
  if (type.isStringLiteral()) return type.value
  if (type.isNumberLiteral() && Number.isFinite(type.value)) return type.value
}

/** Whether these members of a union hold a whole enum of flags, whose values are meant to be combined. */
export function holdsFlags(members: Type[], checker: TypeChecker): boolean {
  const enums = members.flatMap((member) => {
    const declaration = member.isNumberLiteral() && member.getSymbol()?.valueDeclaration
    return declaration && ts.isEnumMember(declaration) ? declaration.parent : []
  })
  const isSeveral = (one: EnumDeclaration): boolean => enums.indexOf(one) !== enums.lastIndexOf(one)
  return [...new Set(enums)].some((one) => isSeveral(one) && isFlags(one, checker))
}

/** Flags are written with operators, or are mostly powers of two. */
function isFlags({ members }: EnumDeclaration, checker: TypeChecker): boolean {
  if (members.some(({ initializer }) => initializer && ts.isBinaryExpression(initializer)))
    return true
  if (!members.some(({ initializer }) => initializer)) return false
  const values = members.map((member) => Number(checker.getConstantValue(member))).filter(Boolean)
  const bits = values.filter((value) => Number.isInteger(Math.log2(value))).length
  return bits >= values.length - bits + 2
}
