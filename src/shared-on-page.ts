/**
 * One value for all copies of this code on a page, or `first` if there is none yet. Published
 * libraries hold such copies, so each name and its value stay as they are.
 */
export function sharedOnPage<T>(name: 'configs' | 'defaults', first: T): T {
  const key = Symbol.for(`vue-types.${name}`)
  // Unlike an assignment, this does not throw where the globals are frozen.
  if (!(key in globalThis)) Reflect.set(globalThis, key, first)
  return Reflect.get(globalThis, key) ?? first
}
