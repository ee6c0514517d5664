import type { UntilResolved } from './generic.js'
import type { InferType } from './infer.js'
import type { MemberOptions } from './member.js'
import type { Marks } from './validator.js'

/**
 * The `required` and `default` keys of the validator `V`, after the options `O` have overridden its
 * own.
 */
export type Overridden<V, O, T> = Marks<Omit<V, keyof O> & O, T>

/** The options `O` of `toType`. With `toType<any>`, its `validator` still gets typed parameters. */
export type GivenOptions<O> = (0 extends 1 & O ? unknown : O) & MemberOptions

/** Adds a `default` for a Boolean prop, because Vue casts an absent one to `false`. */
export type Cast<O> = O extends { type: BooleanConstructor } ? { default: boolean } : unknown

/**
 * The value type of `toType`. It is `any` if the constructors include a plain `Object`, because
 * wrappers assign such a validator to one of their own object type, even where no context says
 * which.
 */
export type Declared<O> = O extends { type: infer Type }
  ? true extends IsBareObject<Type extends readonly (infer Item)[] ? Item : Type>
    ? any // eslint-disable-line @typescript-eslint/no-explicit-any
    : InferType<O>
  : InferType<O>

type IsBareObject<Type> = Type extends ObjectConstructor ? true : false

/** The `false` to which Vue casts an absent `oneOf([true])`, although that is not among its values. */
export type CastOf<V> = UntilResolved<
  V extends { default: infer D }
    ? [false, true] extends [D, InferType<V>]
      ? false
      : never
    : never,
  never
>
