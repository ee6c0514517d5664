/* eslint-disable @typescript-eslint/no-explicit-any -- Vue's own prop types are open in the same places. */
// Types that the declarations of existing libraries, such as ant-design-vue 2, import by name.
import type { VueTypeBase, VueTypeDef, VueTypeValidableDef } from './validator.js'
import type { PropConstructor, PropOptions, Props } from './vue.js'

/** A function that makes a default. Vue 3 passes it the other props. */
export type DefaultFactory<T> = (props: Props) => T

/** A default, or a function that makes one. */
export type DefaultType<T> = T | DefaultFactory<T>

/** One constructor that the `type` option takes for values of type `T`. */
export type Prop<T = any> = PropConstructor<T>

/** Any class. */
export type Constructor = new (...args: any[]) => any

/** The primitive values. */
export type NativeType = string | number | boolean | bigint | symbol | null | undefined

/** A validator, or Vue's prop options, for values of type `T`. */
export type VueProp<T = any> = VueTypeValidableDef<T> | VueTypeDef<T> | PropOptions<T>

/** What all validators share. Libraries may pass a second and a third type argument. */
export type VueTypeBaseDef<T = unknown, _Default = unknown, _Value = unknown> = VueTypeBase<T, T>
