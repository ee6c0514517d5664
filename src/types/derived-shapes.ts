// The results of `pick`, `omit` and `partial`. Each changes both the type of the value and that of the fields.
import type { UntilResolved } from './generic.js'
import type { Optional } from './refine.js'
import type { Plain, ValueOf, VueTypeLooseShape, VueTypeShape } from './validator.js'

/** A strict or a loose shape. */
export interface AnyShape {
  readonly _vueTypes_name: string
  readonly fields: object
}

/** The object that the shape `S` describes, without the index signature of a loose one. */
type ObjectOf<S> = NonNullable<
  '_vueTypes_strict' extends keyof S
    ? S extends { _vueTypes_strict?: [infer T] }
      ? T
      : never
    : ValueOf<S>
>

/**
 * A shape of `T` with the fields `F`, which is loose if `S` is. The fields of `shape<User>(…)` are not known, and then those of the
 * result follow from `T` too.
 */
type Derived<S, T, F> = S extends { _vueTypes_fields?: [infer Known] }
  ? '_vueTypes_strict' extends keyof S
    ? VueTypeLooseShape<Plain<T>, unknown extends Known ? unknown : Plain<F>>
    : VueTypeShape<Plain<T>, unknown extends Known ? unknown : Plain<F>>
  : never

// The results are conditional types, so that hovers and declarations show the shape and not these names.
export type Picked<S, K> = S extends { fields: infer F }
  ? Derived<S, Pick<ObjectOf<S>, K & keyof ObjectOf<S>>, Pick<F, K & keyof F>>
  : never

export type Omitted<S, K> = S extends { fields: infer F }
  ? UntilResolved<
      string extends keyof ObjectOf<S>
        ? Derived<S, Without<ObjectOf<S>, K>, Without<F, K>>
        : Derived<S, Omit<ObjectOf<S>, K & PropertyKey>, Omit<F, K & PropertyKey>>,
      Derived<S, Omit<ObjectOf<S>, K & PropertyKey>, Omit<F, K & PropertyKey>>
    >
  : never

/** Unlike `Omit`, this keeps the named fields of a type that also has an index signature. */
type Without<T, K> = { [Key in keyof T as Exclude<Key, K>]: T[Key] }

/** `K` are the keys that become optional. Without any, all do. */
export type PartialShape<S, K = never> = S extends { fields: infer F }
  ? [K] extends [never]
    ? Derived<S, Partial<ObjectOf<S>>, Relaxed<F>>
    : Derived<
        S,
        Without<ObjectOf<S>, K> & Partial<Pick<ObjectOf<S>, K & keyof ObjectOf<S>>>,
        Without<F, K> & Relaxed<Pick<F, K & keyof F>>
      >
  : never

type Relaxed<F> = { [K in keyof F]: F[K] extends { required: true } ? Optional<F[K]> : F[K] }
