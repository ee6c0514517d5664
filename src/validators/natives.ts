import { checkInteger, checkNull, checkSymbol, declareNative, withCheck } from '../checks/index.js'
import type { RuntimeOptions } from '../options.js'
import { BARE, BASIC, VALIDABLE } from '../prop/modifiers.js'
import { makeProp, type PropKind, type RuntimeProp } from '../prop/prop.js'
import { asPublicType } from '../prop/public-type.js'
import { markNullable } from '../prop/union.js'
import type {
  Native,
  NativeArray,
  NativeBoolean,
  SealedNative,
  VueTypeNullable,
} from '../types/natives.js'

/** `args` are the arguments of the user's call, which should have none. */
function makeNative(
  kind: PropKind,
  name: string,
  args: unknown[],
  options?: RuntimeOptions,
): RuntimeProp {
  declareNative(name, args)
  return makeProp(kind, name, options)
}

/* eslint-disable @typescript-eslint/no-explicit-any -- As in Vue, these take anything by default. */
/**
 * Accepts anything.
 * @example any<unknown>().isRequired
 */
export const any: Native<unknown, any> = (...args: unknown[]) =>
  asPublicType(makeNative(VALIDABLE, 'any', args))

/**
 * Accepts functions of every kind.
 * @example func<(event: Event) => void>()
 */
export const func: Native<(...args: any[]) => any> = (...args: unknown[]) =>
  asPublicType(makeNative(VALIDABLE, 'function', args, { type: Function }))

/**
 * Accepts objects. `shape` checks their fields too.
 * @example object<User>().isRequired
 */
export const object: Native<object, Record<string, any>> = (...args: unknown[]) =>
  asPublicType(makeNative(VALIDABLE, 'object', args, { type: Object }))
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Accepts arrays. `arrayOf` checks their items too.
 * @example array<string>().def([])
 */
export const array: NativeArray = (...args: unknown[]) =>
  asPublicType(makeNative(VALIDABLE, 'array', args, { type: Array }))

/**
 * Accepts strings.
 * @example string().def('Untitled')
 */
export const string: Native<string> = (...args: unknown[]) =>
  asPublicType(makeNative(VALIDABLE, 'string', args, { type: String }))

/**
 * Accepts numbers.
 * @example number().validate((value) => value > 0)
 */
export const number: Native<number> = (...args: unknown[]) =>
  asPublicType(makeNative(VALIDABLE, 'number', args, { type: Number }))

/**
 * Accepts bigints.
 * @example bigint().def(0n)
 */
export const bigint: Native<bigint> = (...args: unknown[]) =>
  asPublicType(makeNative(VALIDABLE, 'bigint', args, { type: BigInt }))

/**
 * Accepts booleans. Vue makes an absent prop `false`, unless you add `.def(undefined)`.
 * @example bool().def(true)
 */
export const bool: NativeBoolean = (...args: unknown[]) =>
  asPublicType(makeNative(VALIDABLE, 'boolean', args, { type: Boolean }))

/**
 * Accepts whole numbers.
 * @example integer().def(1)
 */
export const integer: SealedNative<number> = (...args: unknown[]) =>
  asPublicType(withCheck(makeNative(BASIC, 'integer', args, { type: Number }), checkInteger()))

/**
 * Accepts symbols. It has no `type`, since Vue 1 refuses a symbol for `Symbol`.
 * @example symbol().isRequired
 */
export const symbol: SealedNative<symbol> = (...args: unknown[]) =>
  asPublicType(withCheck(makeNative(BASIC, 'symbol', args), checkSymbol()))

/**
 * Accepts only `null`. It is `VueTypes.nullable`, and `nullable()` without a member.
 * @internal
 */
export const onlyNull = (): VueTypeNullable =>
  asPublicType(markNullable(withCheck(makeProp(BARE, 'nullable', { type: null }), checkNull())))
