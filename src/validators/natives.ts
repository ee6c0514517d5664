import { checkInteger, checkNull, checkSymbol, withCheck } from '../checks/index.js'
import { BARE, BASIC, VALIDABLE } from '../prop/modifiers.js'
import { makeProp } from '../prop/prop.js'
import { asPublicType } from '../prop/public-type.js'
import { markNullable } from '../prop/union.js'
import type {
  Native,
  NativeArray,
  NativeBoolean,
  SealedNative,
  Uncalled,
  VueTypeNullable,
} from '../types/natives.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- As in Vue, these take anything by default. */
/**
 * Accepts anything.
 * @example any<unknown>().isRequired
 */
export const any: Native<unknown, any> = () => asPublicType(makeProp(VALIDABLE, 'any'))

/**
 * Accepts functions of every kind.
 * @example func<(event: Event) => void>()
 */
export const func: Native<(...args: any[]) => any> = () =>
  asPublicType(makeProp(VALIDABLE, 'function', { type: Function }))

/**
 * Accepts objects. `shape` checks their fields too.
 * @example object<User>().isRequired
 */
export const object: Native<object, Record<string, any>> = () =>
  asPublicType(makeProp(VALIDABLE, 'object', { type: Object }))
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Accepts arrays. `arrayOf` checks their items too.
 * @example array<string>().def([])
 */
export const array: NativeArray = () => asPublicType(makeProp(VALIDABLE, 'array', { type: Array }))

/**
 * Accepts strings.
 * @example string().def('Untitled')
 */
export const string: Native<string> = () =>
  asPublicType(makeProp(VALIDABLE, 'string', { type: String }))

/**
 * Accepts numbers.
 * @example number().validate((value) => value > 0)
 */
export const number: Native<number> = () =>
  asPublicType(makeProp(VALIDABLE, 'number', { type: Number }))

/**
 * Accepts bigints.
 * @example bigint().def(0n)
 */
export const bigint: Native<bigint> = () =>
  asPublicType(makeProp(VALIDABLE, 'bigint', { type: BigInt }))

/**
 * Accepts booleans. Vue makes an absent prop `false`, unless you add `.def(undefined)`.
 * @example bool().def(true)
 */
export const bool: NativeBoolean = () =>
  asPublicType(makeProp(VALIDABLE, 'boolean', { type: Boolean }))

/**
 * Accepts whole numbers.
 * @example integer().def(1)
 */
export const integer: SealedNative<number> = () =>
  asPublicType(withCheck(makeProp(BASIC, 'integer', { type: Number }), checkInteger()))

/**
 * Accepts symbols. It has no `type`, since Vue 1 refuses a symbol for `Symbol`.
 * @example symbol().isRequired
 */
export const symbol: SealedNative<symbol> = () =>
  asPublicType(withCheck(makeProp(BASIC, 'symbol'), checkSymbol()))

/**
 * Accepts `null`, as a member of a required union.
 * @example oneOfType([string(), nullable()]).isRequired
 */
export const nullable: Uncalled & (() => VueTypeNullable) = () =>
  asPublicType(markNullable(withCheck(makeProp(BARE, 'nullable', { type: null }), checkNull())))
