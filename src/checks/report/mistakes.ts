// Prints the warnings about mistakes in a definition, each with its fix.
import { isConstructor, isValidator, typesOf } from '../../options.js'
import type { Mistake, Position } from '../result/position.js'
import { isEnum } from './false-options.js'
import { show, showList } from './show.js'
import { warn } from './warn.js'

/** Returns what to call an argument, and the call to write, with `fixed` in its place. */
function describeArgument({ callee, key, argument }: Position, fixed: string): [string, string] {
  if (callee === 'validateType') return ['the type to validate against', fixed]
  if (callee === 'lazy') return ['the member that lazy returns', `lazy(() => ${fixed})`]
  if (argument === 'first') return [`the first argument of ${callee}`, `${callee}(${fixed}, …)`]
  if (argument === 'second') return [`the second argument of ${callee}`, `${callee}(…, ${fixed})`]
  if (!key) return [`the argument of ${callee}`, `${callee}(${fixed})`]
  const before = key === '0' ? '' : '…, '
  return [`the member at index ${key} of ${callee}`, `${callee}([${before}${fixed}])`]
}

/** The validators that take arguments. A function without parameters is taken for a validator anyway. */
const COMPOSITE =
  /^((array|instance|map|object|one|set)Of|oneOfType|custom|lazy|omit|optional|partial|pick|refine|schema|shape|tuple)$/

const NATIVE = /^(any|array|bigint|bool|func|integer|nullable|number|object|string|symbol)$/

const isValidatorName = (name: string): boolean => NATIVE.test(name) || COMPOSITE.test(name)

const CONSTRUCTORS = [
  'Array',
  'BigInt',
  'Boolean',
  'Date',
  'Function',
  'Number',
  'Object',
  'String',
  'Symbol',
]

/** Returns how to show a function that was given as a member, and what to write in its place. */
function describeFunction(fn: { name: string; length: number }, { key }: Position): string {
  // In `{ next: () => node }`, JavaScript names the function after the key.
  const name = fn.name === key && !isValidatorName(fn.name) ? '' : fn.name
  if (fn.length && !COMPOSITE.test(name)) return `${show(name || fn)}; for a check, use custom(fn)`
  if (!name) return `${show(fn)}; for a member that is defined later, use lazy(fn)`
  // A minifier has replaced such a short name.
  const example = name.length > 2 ? name : 'string'
  return `${show(name)}; a validator needs its call, as in ${example}()`
}

function describeNonType(member: unknown, position: Position): string {
  if (typeof member === 'function') return describeFunction(member, position)
  if (typeof member !== 'string' && typeof member !== 'number') return show(member)
  const meant = CONSTRUCTORS.find((name) => name.toLowerCase() === String(member).toLowerCase())
  return `${show(member)}; ${meant ? `for that type, use ${meant}` : 'for values, use oneOf'}`
}

/** Returns how to list the values of an enum, or `undefined` for anything else. */
export function adviceOnEnum(cases: unknown): string | undefined {
  if (!isEnum(cases)) return
  // TypeScript also stores the name of a numeric member under its number, so `Object.values` has both.
  const values = Object.values(cases)
  const numbers = values.filter((value) => typeof value === 'number' && value in cases)
  if (!numbers.length) return 'for its values, use oneOf(Object.values(…))'
  return values.length === 2 * numbers.length
    ? "for its values, use oneOf(Object.values(…).filter((value) => typeof value === 'number'))"
    : 'list its members in oneOf([…])'
}

function formatMistake(mistake: Mistake, member: unknown, position: Position): string {
  const subject = `member ${show(position.key ?? position.callee)}`
  if (mistake === 'enum') return `${subject} looks like an enum; ${adviceOnEnum(member)}`
  if (mistake === 'notType') return `${subject} is not a type: ${describeNonType(member, position)}`
  if (!position.callee) return `${subject} needs ${mistake}() around it`
  const fixed = mistake === 'shape' ? 'shape({ … })' : 'schema(…)'
  const [argument, call] = describeArgument(position, fixed)
  return `${argument} needs ${mistake}() around it: write ${call}`
}

export const warnAboutMember = (mistake: Mistake, member: unknown, position: Position): void =>
  warn(formatMistake(mistake, member, position))

export const warnAboutValidatorsInOneOf = (): void =>
  warn('oneOf takes values, not validators: use oneOfType')

const isMember = (value: unknown): boolean =>
  isValidator(value) || typesOf(value).some((type) => isValidator(type) || isConstructor(type))

function adviceOnArgument(name: string, argument: unknown): string {
  if (name === 'array' && isMember(argument)) return 'to check its items, use arrayOf(…)'
  if (name === 'object' && isMember(argument)) return 'use objectOf(…) or instanceOf(…)'
  if (name === 'object' && Object.values(Object(argument)).some(isMember))
    return 'to check its fields, use shape({ … })'
  return `for a default, write ${name}().def(…)`
}

export function warnAboutArgument(validatorName: string, argument: unknown): void {
  const name = validatorName.replace('boolean', 'bool').replace('function', 'func')
  warn(`${name}() takes no argument; ${adviceOnArgument(name, argument)}`)
}

export const warnAboutValidateOption = (name: string): void =>
  warn(`extend: "validate" of ${show(name)} should be true or false; for a check, use "validator"`)

export const warnAboutFunctionInShape = (): void =>
  warn(
    'shape takes a map of fields, not a function: call it, as in shape(makeFields()), or use lazy(() => shape({ … }))',
  )

export const warnAboutSpreadInShape = (): void =>
  warn('a validator was spread into shape; for its fields, write shape({ ...otherShape.fields })')

export const warnAboutKey = (callee: string, key: PropertyKey, fields: object): void =>
  warn(
    `${callee}: the shape has no field ${show(key)} (it has ${showList(Object.keys(fields)) || 'none'})`,
  )

export const warnAboutDroppedCheck = (callee: string): void =>
  warn(
    `${callee} drops the shape's own check; derive first, then refine: refine(${callee}(…), check)`,
  )
