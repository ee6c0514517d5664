import type { Options } from './options.js'

/** A constructor that every value is an instance of. A `null` in its place upsets Vue 1 and 2. */
const wildcard = (): unknown =>
  Object.defineProperty(function () {}, Symbol.hasInstance, { value: () => true })

/** Stands for a member without a constructor: Vue lets the value through to our validator. */
const Anything = /* @__PURE__ */ wildcard()

/** The same for `null`, which also keeps an absent prop `undefined`. */
export const Nullable = /* @__PURE__ */ wildcard()

/** What Vue reads of a union. The order of `types` decides how it casts a bare attribute. */
export function unionOptions(types: unknown[], validator: Options['validator']): Options {
  const type = [
    ...new Set(types.map((type) => ((type as typeof Object)?.prototype ? type : Anything))),
  ]
  const options: Options = { type: type.length ? type : null, validator }
  if (type.includes(Nullable) && type.includes(Boolean)) options.default = undefined
  return options
}
