import type { InContext } from './context.js'
import type { InferType } from './infer.js'
import type { Plain, VueTypeShape } from './validator.js'

type RequiredKeys<F> = { [K in keyof F]: F[K] extends { required: true } ? K : never }[keyof F]

/** The object that the fields `F` describe. */
export type Described<F> = Plain<
  { -readonly [K in keyof F as Extract<K, RequiredKeys<F>>]: InferType<F[K]> } & {
    -readonly [K in keyof F as Exclude<K, RequiredKeys<F>>]?: InferType<F[K]>
  }
>

/** The shape of the fields `F`. Where its context declares a narrower type, that one counts. */
export type ShapeOf<F, Wanted> = VueTypeShape<
  InContext<Described<F>, Wanted>,
  unknown extends Wanted ? F : [Described<F>] extends [Wanted] ? F : unknown
>
