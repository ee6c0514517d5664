import type { InContext } from './context.js'
import type { InferType } from './infer.js'
import type { Plain, VueTypeShape } from './validator.js'

type RequiredKeys<F> = { [K in keyof F]: F[K] extends { required: true } ? K : never }[keyof F]

/** The type of the object that the fields `F` describe. */
export type Described<F> = Plain<
  { -readonly [K in keyof F as Extract<K, RequiredKeys<F>>]: InferType<F[K]> } & {
    -readonly [K in keyof F as Exclude<K, RequiredKeys<F>>]?: InferType<F[K]>
  }
>

/** The validator for the fields `F`. If its context expects a narrower type, it has that type. */
export type ShapeOf<F, Wanted> = VueTypeShape<
  InContext<Described<F>, Wanted>,
  unknown extends Wanted ? F : [Described<F>] extends [Wanted] ? F : unknown
>
