import type { InferType } from './infer.js'
import type { Marks } from './validator.js'

/** The marks of validator `V` once the options `O` override its own. */
export type Overridden<V, O, T> = Marks<Omit<V, keyof O> & O, T>

/** Vue gives an absent Boolean prop `false`, as a default would. */
export type Cast<O> = O extends { type: BooleanConstructor } ? { default: boolean } : unknown

/**
 * The value type of `toType`. With a bare `Object` it is `any`, since wrappers assign such a
 * validator to one of their own object type, also where no context could tell which.
 */
export type Declared<O> = O extends { type: infer Type }
  ? true extends IsBareObject<Type extends readonly (infer Item)[] ? Item : Type>
    ? any // eslint-disable-line @typescript-eslint/no-explicit-any
    : InferType<O>
  : InferType<O>

type IsBareObject<Type> = Type extends ObjectConstructor ? true : false
