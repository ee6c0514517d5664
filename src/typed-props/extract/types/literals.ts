// Helpers for primitive types, literal types, template literals and enums.
import type {
  EnumDeclaration,
  StringLiteralType,
  TemplateLiteralType,
  Type,
  TypeChecker,
} from 'typescript'
import type { NativeNode, PatternNode, Primitive } from '../../table.js'
import { ts } from '../compilers.js'
import { isFromOpenKey } from '../open-keys/placeholder.js'

const { TypeFlags } = ts

const PRIMITIVES: [number, NativeNode['name']][] = [
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.Boolean, 'boolean'],
  [TypeFlags.BigIntLike, 'bigint'],
  [TypeFlags.ESSymbolLike, 'symbol'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.Undefined, 'undefined'],
]

export const primitiveOf = (type: Type): NativeNode['name'] | undefined =>
  PRIMITIVES.find(([flags]) => type.flags & flags)?.[1]

/** Returns the value of a literal type, if JSON can hold it. */
export function literalValueOf(
  type: Type,
  checker: TypeChecker,
): string | number | boolean | undefined {
  if (type.flags & TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true'
  if (type.isStringLiteral()) return type.value
  if (type.isNumberLiteral() && Number.isFinite(type.value)) return type.value
}

/** Whether a literal stands for the keys, or the values, that users may add to an interface. */
export const isOpenLiteral = (type: Type): type is StringLiteralType =>
  type.isStringLiteral() && isFromOpenKey(type.value)

/**
 * Returns the primitives that are assignable to an object type, as a string is to
 * `Iterable<string>`.
 */
export function primitivesTakenBy(type: Type, checker: TypeChecker): Primitive[] {
  const all: [Primitive, Type][] = [
    ['bigint', checker.getBigIntType()],
    ['boolean', checker.getBooleanType()],
    ['number', checker.getNumberType()],
    ['string', checker.getStringType()],
    ['symbol', checker.getESSymbolType()],
  ]
  return all
    .filter(([, primitive]) => checker.isTypeAssignableTo(primitive, type))
    .map(([name]) => name)
}

function holeOf(type: Type): PatternNode['holes'][number] | undefined {
  // For a branded type, use the primitive, since a brand does not exist at run time.
  if (type.isIntersection()) return type.types.map(holeOf).find(Boolean)
  if (type.flags & (TypeFlags.Any | TypeFlags.StringLike)) return 'string'
  if (type.flags & TypeFlags.NumberLike) return 'number'
  if (type.flags & TypeFlags.BigIntLike) return 'bigint'
}

/**
 * Converts a template literal type. Returns `undefined` for other types, and if a hole is a type
 * parameter, which could be any text.
 */
export function patternToNode(type: Type): PatternNode | undefined {
  if (!(type.flags & TypeFlags.TemplateLiteral)) return
  const { texts, types } = type as TemplateLiteralType
  const holes = types.flatMap((hole) => holeOf(hole) ?? [])
  if (holes.length === types.length && !texts.some(isFromOpenKey))
    return { kind: 'pattern', texts: [...texts], holes }
}

/**
 * Whether a union contains an enum of bit flags. Their values are meant to be combined, so any
 * number is valid.
 */
export function holdsFlags(members: Type[], checker: TypeChecker): boolean {
  const enums = members.flatMap((member) => {
    const declaration = member.isNumberLiteral() && member.getSymbol()?.valueDeclaration
    return declaration && ts.isEnumMember(declaration) ? declaration.parent : []
  })
  const isSeveral = (one: EnumDeclaration): boolean => enums.indexOf(one) !== enums.lastIndexOf(one)
  return [...new Set(enums)].some((one) => isSeveral(one) && isFlags(one, checker))
}

/**
 * Whether an enum looks like bit flags: its values are numbers that use operators, or are mostly
 * powers of two.
 */
function isFlags({ members }: EnumDeclaration, checker: TypeChecker): boolean {
  if (members.some((member) => typeof checker.getConstantValue(member) === 'string')) return false
  if (members.some(({ initializer }) => initializer && ts.isBinaryExpression(initializer)))
    return true
  if (!members.some(({ initializer }) => initializer)) return false
  const values = members.map((member) => Number(checker.getConstantValue(member))).filter(Boolean)
  const bits = values.filter((value) => Number.isInteger(Math.log2(value))).length
  return bits >= values.length - bits + 2
}
