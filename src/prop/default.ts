import { acceptsDefault } from '../checks/index.js'
import { typesOf, type RuntimeOptions } from '../options.js'
import { nullableKindOf } from '../placeholders.js'
import { toDefault } from './copy.js'

/** Implements `.def`. */
export function setDefault<P extends RuntimeOptions>(prop: P, value: unknown): P {
  if (value === undefined) {
    // Only an own `default` stops Vue from casting an absent Boolean prop to `false`.
    if (typesOf(prop).includes(Boolean)) prop.default = undefined
    else delete prop.default
  } else if (typeof value === 'function') {
    setFunction(prop, value)
  } else if (acceptsDefault(prop, value)) {
    prop.default = toDefault(value, prop._vueTypes_listed)
  }
  return prop
}

/**
 * Sets a function as the default. If `type` is a list, Vue calls it as a factory. That is wrong for
 * `nullable(func())`, and for a function that `oneOf` lists, such as a functional component.
 */
function setFunction(prop: RuntimeOptions, value: unknown): void {
  const { type } = prop
  const isValue =
    Array.isArray(type) &&
    (nullableKindOf(type[0]) === 'function' || prop._vueTypes_listed?.has(value))
  prop.default = isValue ? () => value : value
  // Vue 2 does not call a default factory if the first type is `Function`.
  if (isValue && type[0] === Function) prop.type = [Object, ...type]
}
