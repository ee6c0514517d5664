import { BUILD_ID } from './build-id.js'
import { getGlobalObject } from './global-object.js'

/**
 * Returns a value that all copies of this code on a page share, and sets it to `first` if it does
 * not exist yet. Published libraries embed such copies, so the names and the format of their values
 * must never change.
 */
export function getSharedGlobal<T>(name: string, first: T): T {
  const key = Symbol.for(`vue-types.${name}`)
  const globalObject = getGlobalObject()
  // Unlike an assignment, `Reflect.set` does not throw if the global object is frozen.
  if (!(key in globalObject)) Reflect.set(globalObject, key, first)
  return Reflect.get(globalObject, key) ?? first
}

/** Returns state that only the copies of this build share, so its format is private. */
export const getBuildState = <T>(name: string, first: T): T =>
  getSharedGlobal(`${BUILD_ID}.${name}`, first)
