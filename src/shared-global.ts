import { getGlobalObject } from './global-object.js'

/**
 * One value for all copies of this code on a page, or `first` if there is none yet. Published
 * libraries hold such copies, so each name and its value stay as they are.
 */
export function getSharedGlobal<T>(name: 'configs' | 'defaults', first: T): T {
  const key = Symbol.for(`vue-types.${name}`)
  const globalObject = getGlobalObject()
  // Unlike an assignment, this does not throw where the globals are frozen.
  if (!(key in globalObject)) Reflect.set(globalObject, key, first)
  return Reflect.get(globalObject, key) ?? first
}
