/* eslint-disable @typescript-eslint/no-explicit-any -- A constructor takes any arguments. */
import type { UntilResolved } from './generic.js'
import type { Constructed } from './infer.js'
import type { VueTypeDef } from './validator.js'

/**
 * The result of `instanceOf`. For a class with a private constructor, only `prototype` has the
 * type. The second argument is written like `InstanceType<C>`, so that a generic helper may return
 * that.
 */
export type InstanceValidator<C extends { prototype: unknown }> = UntilResolved<
  [C] extends [((...args: any[]) => any) | (abstract new (...args: any[]) => any)]
    ? VueTypeDef<Constructed<C>>
    : VueTypeDef<C['prototype']>,
  VueTypeDef<C extends abstract new (...args: any) => infer T ? T : any>
>
