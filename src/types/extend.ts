/* eslint-disable @typescript-eslint/no-explicit-any -- A definition's check takes any arguments. */
import type { Cast, CastOf, Overridden } from './derived.js'
import type { InferType } from './infer.js'
import type { Member } from './member.js'
import type { Plain, Restated } from './validator.js'
import type { Props } from './vue.js'

/** The definition of one new member for `extend`. Any other keys are Vue prop options. */
export interface ExtendProps<T = any> {
  name: string
  /**
   * `true` makes the member a getter. `false` makes it a method, whose arguments go to `validator`.
   */
  getter?: boolean | undefined
  /** `true` gives the validator a `.validate` method. */
  validate?: boolean | undefined
  /** A Vue type, or a validator to inherit from. */
  type?: Member<T> | true | undefined
  required?: boolean | undefined
  default?: unknown
  /** Receives the arguments of the call, and then the value. */
  validator?(...args: any[]): unknown
  /** The message of `validator`. A function receives the value, and then the arguments of the call. */
  message?: string | ((value: any, ...args: any[]) => string) | undefined
}

/** The class `Self` with the members that the definitions `D` add. */
export type Extended<Self, D extends ExtendProps> = (D['name'] & keyof Self extends never
  ? Self
  : string extends D['name']
    ? Self
    : Omit<Self, D['name']> & (new () => object)) &
  Plain<{
    [One in D as string extends One['name'] ? never : One['name']]: One extends { getter: true }
      ? Made<One>
      : (...args: ArgumentsOf<One>) => Made<One>
  }>

type ParentOf<D> = D extends { type: infer Type }
  ? Type extends { _vueTypes_name: string }
    ? Type
    : { type: Type }
  : object

type Made<D, Parent = ParentOf<D>, T = InferType<Parent> | CastOf<Parent>> = Restated<
  Parent,
  T,
  D extends { validate: true } ? true : false
> &
  Overridden<Parent & Cast<Parent>, D, T>

/** The parameters of the definition's `validator` that come before the value. */
type ArgumentsOf<D> = D extends { validator: (...args: infer All) => unknown }
  ? number extends All['length']
    ? any[]
    : Required<All> extends [...infer Args, unknown, infer Last]
      ? IsProps<Last> extends true
        ? Args
        : Required<All> extends [...infer Leading, unknown]
          ? Leading
          : []
      : []
  : []

/**
 * Whether a last parameter stands for the other props, which it does if it is a
 * `Record<string, unknown>`.
 */
type IsProps<T> = 0 extends 1 & T
  ? false
  : T extends Props
    ? string extends keyof T
      ? unknown extends T[string]
        ? true
        : false
      : false
    : false
