import type { Marks } from './validator.js'

/** The marks of validator `V` once the options `O` override its own. */
export type Overridden<V, O, T> = Marks<Omit<V, keyof O> & O, T>

/** Vue gives an absent Boolean prop `false`, as a default would. */
export type Cast<O> = O extends { type: BooleanConstructor } ? { default: boolean } : unknown
