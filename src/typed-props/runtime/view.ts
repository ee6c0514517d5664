// Other components share a map of props and its definitions, and apps change them until the first
// render. So a component gets neither the original, changed, nor a copy, but a view of it.

/** What a view shows. */
export interface ViewSource {
  keys(): (string | symbol)[]
  get(key: string | symbol): unknown
}

const views = /* @__PURE__ */ new WeakSet<object>()

export const isView = (value: unknown): boolean => views.has(value as object)

/** Reads give what the face shows at that time, and writes go to the original. */
export function viewOf<T extends object>(original: T, { keys, get }: ViewSource): T {
  function describe(key: string | symbol): PropertyDescriptor | undefined {
    if (!keys().includes(key)) return
    const { enumerable = true } = Reflect.getOwnPropertyDescriptor(original, key) ?? {}
    return { value: get(key), enumerable, writable: true, configurable: true }
  }

  const traps: ProxyHandler<object> = {
    get: (_, key) => get(key),
    has: (_, key) => keys().includes(key) || get(key) !== undefined,
    ownKeys: keys,
    getOwnPropertyDescriptor: (_, key) => describe(key),
    getPrototypeOf: () => Reflect.getPrototypeOf(original),
    set: (_, key, value) => Reflect.set(original, key, value),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(original, key, descriptor),
    deleteProperty: (_, key) => Reflect.deleteProperty(original, key),
    // A frozen proxy may show only what its target has, so it becomes a plain copy.
    preventExtensions(target) {
      for (const key of keys()) Reflect.defineProperty(target, key, describe(key) ?? {})
      for (const trap of Object.keys(traps)) Reflect.deleteProperty(traps, trap)
      return Reflect.preventExtensions(target)
    },
  }
  // For the same reason, the target is not the original, which may be frozen.
  const view = new Proxy({}, traps)
  views.add(view)
  return view as T
}

/** The original, but for the fields that `changes` gives. One that it gives as `undefined` is not there. */
export function changedView<T extends object>(
  original: T,
  changes: () => Record<PropertyKey, unknown>,
): T {
  return viewOf(original, {
    keys() {
      const changed = new Map<string | symbol, unknown>(Object.entries(changes()))
      const all = new Set([...Reflect.ownKeys(original), ...changed.keys()])
      return [...all].filter((key) => !changed.has(key) || changed.get(key) !== undefined)
    },
    get(key) {
      const changed = changes()
      return Reflect.get(Reflect.ownKeys(changed).includes(key) ? changed : original, key)
    },
  })
}

/**
 * Vue takes no definitions from an array. So to Vue this is a map with the names as its keys, while it
 * has the items and the methods of the list.
 */
export function namesView(names: string[], definitionOf: (name: string) => unknown): string[] {
  return viewOf(names, {
    keys: () => [...new Set(names)],
    get(key) {
      if (typeof key === 'string' && names.includes(key)) return definitionOf(key)
      if (key === Symbol.isConcatSpreadable) return true
      if (key === 'toJSON') return () => names
      const member = Reflect.get(names, key)
      return typeof member === 'function' && member !== Array ? member.bind(names) : member
    },
  })
}
