/* eslint-disable @typescript-eslint/no-explicit-any -- It stands for every function. */
// What `.def` takes.
import type { Props } from './vue.js'

/** A value, or a factory of one unless the value is itself a function. */
export type DefaultOf<T> = T | ([T] extends [(...args: any[]) => any] ? never : (props: Props) => T)

/**
 * A value that was declared `as const`. It is a safe default for a mutable type, because each
 * component gets a deep copy. A function or a class with private members keeps its type.
 */
export type ConstOf<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? Item[] extends T
      ? readonly ConstOf<Item>[]
      : Readonly<T>
    : Pick<T, keyof T> extends T
      ? { readonly [K in keyof T]: ConstOf<T[K]> }
      : T

/**
 * Like `DefaultOf`, but it also takes a factory in a generic helper, as in `object<T>().def(make)`.
 * There TypeScript cannot tell whether `T` is a function.
 */
export type DefaultOrFactory<T> = DefaultOf<T> | ((props: Props) => T)
