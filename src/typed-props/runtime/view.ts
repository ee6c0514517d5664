// Vue has to see our `validator` in a component's `props`, but those objects belong to the author.
//
// We cannot change them: in `props: { ...shared }`, other components use the same definitions, perhaps with
// other types. We cannot copy them either, because an app may still write `Card.props.size.default = 'm'` before
// the first render. So Vue gets a *view*: a proxy that reads and writes the author's object, called the
// *original*, and shows our additions on top of it.
import { hasOwn, unique } from '../../utils.js'

type Key = string | symbol

/** Says what a view contains. */
export interface ViewSource {
  keys(): Key[]
  get(key: Key): unknown
  /** Whether the view has this key and the original does not, or has it with another meaning. */
  isAdded?(key: Key): boolean
}

/** The fields in which a view differs from its original. `undefined` hides a field. */
export type Changes = Record<Key, unknown>

/** Node's `console.log` bypasses the traps of a proxy, but calls this method of its target. */
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

const views = /* @__PURE__ */ new WeakSet<object>()

export const isView = (value: unknown): boolean => views.has(value as object)

/** Creates a view. Reads return what the source has at that time, and writes go to the original. */
export function viewOf<T extends object>(original: T, { keys, get, isAdded }: ViewSource): T {
  const ownGetters = new WeakSet<object>()

  function describe(key: Key): PropertyDescriptor | undefined {
    if (!keys().includes(key)) return
    if (isAdded?.(key)) {
      // `vi.mock()` without a factory replaces each function with one that returns `undefined`, and such a
      // validator refuses every value. It skips accessors, so our keys are accessors.
      const set = (value: unknown): boolean => Reflect.set(original, key, value)
      const getter = (): unknown => get(key)
      ownGetters.add(getter)
      return { get: getter, set, enumerable: true, configurable: true }
    }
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
    // A tool may write back the descriptor that it has read. On the original, our getter would recurse.
    defineProperty: (_, key, descriptor) =>
      ownGetters.has(Object(descriptor.get)) || Reflect.defineProperty(original, key, descriptor),
    deleteProperty: (_, key) => Reflect.deleteProperty(original, key),
    // A frozen proxy may only show what its target has, so the view turns into a plain copy.
    preventExtensions(target) {
      Reflect.deleteProperty(target, INSPECT)
      for (const key of keys()) Reflect.defineProperty(target, key, describe(key) ?? {})
      for (const trap of Object.keys(traps)) Reflect.deleteProperty(traps, trap)
      return Reflect.preventExtensions(target)
    },
  }
  // The proxy's target is not the original. That may be frozen, and the view could then show no changes.
  const view = new Proxy({ [INSPECT]: () => original }, traps)
  views.add(view)
  return view as T
}

/** Creates a view of the original with the fields that `getChanges` returns at the time of each read. */
export function changedView<T extends object>(original: T, getChanges: () => Changes): T {
  return viewOf(original, {
    keys() {
      const changes = getChanges()
      const all = unique(Reflect.ownKeys(original).concat(Reflect.ownKeys(changes)))
      return all.filter((key) => !hasOwn(changes, key) || changes[key] !== undefined)
    },
    get(key) {
      const changes = getChanges()
      return Reflect.get(hasOwn(changes, key) ? changes : original, key)
    },
    isAdded: (key) => key !== 'default' && hasOwn(getChanges(), key),
  })
}

/**
 * Creates a view of a list of prop names. Vue takes no definitions from an array, so to Vue the view
 * is a map from names to definitions. To other code, it still has the list's items and methods.
 */
export function namesView(names: string[], definitionOf: (name: string) => unknown): string[] {
  return viewOf(names, {
    keys: () => unique(names),
    get(key) {
      if (typeof key === 'string' && names.includes(key)) return definitionOf(key)
      if (key === Symbol.isConcatSpreadable) return true
      if (key === 'toJSON') return () => names
      const member = Reflect.get(names, key)
      return typeof member === 'function' && member !== Array ? member.bind(names) : member
    },
    isAdded: () => true,
  })
}
