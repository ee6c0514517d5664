// Each native has two signatures, so that its type argument is never guessed from the context.
import { checkInteger, checkNull, checkSymbol, withChecks } from '../checks/index.js'
import { Prop, ValidableProp } from '../prop/prop.js'
import type { PropType, VueTypeDef, VueTypeValidableDef } from '../prop/types.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- As in Vue, these take anything by default. */
export interface Native<Base, Default = Base> {
  (): VueTypeValidableDef<Default>
  <T extends Base>(): VueTypeValidableDef<T>
}

/**
 * Accepts anything.
 * @example any<unknown>().isRequired
 */
export const any: Native<unknown, any> = () => new ValidableProp('any') as never

/**
 * Accepts functions of every kind.
 * @example func<(event: Event) => void>()
 */
export const func: Native<(...args: any[]) => any> = () =>
  new ValidableProp('function', { type: Function }) as never

/**
 * Accepts objects. `shape` checks their fields too.
 * @example object<User>().isRequired
 */
export const object: Native<object, Record<string, any>> = () =>
  new ValidableProp('object', { type: Object }) as never
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Accepts arrays. `arrayOf` checks their items too.
 * @example array<string>().def([])
 */
export const array: { (): VueTypeValidableDef<unknown[]>; <T>(): VueTypeValidableDef<T[]> } = () =>
  new ValidableProp('array', { type: Array }) as never

/**
 * Accepts strings.
 * @example string().def('Untitled')
 */
export const string: Native<string> = () => new ValidableProp('string', { type: String }) as never

/**
 * Accepts numbers.
 * @example number().validate((value) => value > 0)
 */
export const number: Native<number> = () => new ValidableProp('number', { type: Number }) as never

/**
 * Accepts bigints.
 * @example bigint().def(0n)
 */
export const bigint: Native<bigint> = () => new ValidableProp('bigint', { type: BigInt }) as never

/**
 * Accepts booleans. Vue makes an absent prop `false`, unless you add `.def(undefined)`.
 * @example bool().def(true)
 */
export const bool = (): VueTypeValidableDef<boolean> & { default: boolean } =>
  new ValidableProp('boolean', { type: Boolean }) as never

/**
 * Accepts whole numbers.
 * @example integer().def(1)
 */
export const integer: { (): VueTypeDef<number>; <T extends number>(): VueTypeDef<T> } = () =>
  withChecks(new Prop('integer', { type: Number }), checkInteger()) as never

/**
 * Accepts symbols. It has no `type`, since Vue 1 refuses a symbol for `Symbol`.
 * @example symbol().isRequired
 */
export const symbol = (): VueTypeDef<symbol> =>
  withChecks(new Prop('symbol'), checkSymbol()) as never

export interface VueTypeNullable {
  type?: PropType<null>
  validator(value: unknown): boolean
  readonly _vueTypes_name: string
  /** For the type checker only. */
  readonly _vueTypes_value?: [null]
}

/**
 * Accepts `null`, as a member of a required union.
 * @example oneOfType([string(), nullable()]).isRequired
 */
export const nullable = (): VueTypeNullable =>
  withChecks(
    Object.defineProperty({ type: null }, '_vueTypes_name', { value: 'nullable' }),
    checkNull(),
  ) as never
