import { acceptsDefault } from '../checks/index.js'
import { typesOf, type RuntimeOptions } from '../options.js'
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
 * Sets a function as the default. If `oneOf` lists the function, as it may a functional component,
 * it is the value itself and must not be called as a factory.
 */
function setFunction(prop: RuntimeOptions, value: unknown): void {
  const { type } = prop
  const isListed = Array.isArray(type) && prop._vueTypes_listed?.has(value)
  prop.default = isListed ? () => value : value
  // Vue 2 does not call a default factory if the first type is `Function`.
  if (isListed && type[0] === Function) prop.type = [Object, ...type]
}
