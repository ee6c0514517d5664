// Recognizes the values that come from a prop's default. TypeScript lets a default such as
// `() => ({})` stand for any type, so defaults are not checked. That also holds in a child
// component that the value is passed on to.
import { once } from '../../utils.js'
import type { RuntimeOptions } from '../../options.js'
import { getSharedGlobal } from '../../shared-global.js'
import { toRaw } from '../../vue-flags.js'

export interface Definition extends RuntimeOptions {
  /** Vue's compiler sets this if a function is the default value itself, and not a factory. */
  skipFactory?: boolean
  /** Vue's compiler sets this if `type` is only there for Boolean casting. */
  skipCheck?: boolean
}

type Factory = (...args: unknown[]) => unknown

interface TrackedFactory {
  factory: Factory
  /** The factory's last result, unless that was an object. */
  latest?: { value: unknown }
}

const trackedFactories = /* @__PURE__ */ new WeakMap<object, TrackedFactory>()

/**
 * The objects that are defaults. The set is global, since a default may be passed to a component of
 * another library.
 */
const defaultObjects = /* @__PURE__ */ once(() =>
  getSharedGlobal('defaults', new WeakSet<object>()),
)

export const isDefaultObject = (value: unknown): boolean =>
  defaultObjects().has(toRaw(value) as object)

function rememberIfObject(value: unknown): boolean {
  const isObject = typeof value === 'object' && value !== null
  if (isObject) defaultObjects().add(toRaw(value))
  return isObject
}

function trackFactory({
  default: given,
  type,
  skipFactory,
}: Definition): TrackedFactory | undefined {
  if (typeof given !== 'function' || type === Function || skipFactory) return
  const known = trackedFactories.get(given)
  if (known) return known
  const tracked: TrackedFactory = {
    factory: new Proxy(given as Factory, {
      apply(factory, self, args) {
        const value = Reflect.apply(factory, self, args)
        tracked.latest = rememberIfObject(value) ? undefined : { value }
        return value
      },
    }),
  }
  trackedFactories.set(given, tracked).set(tracked.factory, tracked)
  return tracked
}

/** Returns the `default` to give to Vue. A factory is wrapped, so that its results are recorded. */
export function trackDefault(definition: Definition): unknown {
  rememberIfObject(definition.default)
  return trackFactory(definition)?.factory ?? definition.default
}

/**
 * Whether a value equals this definition's default. This is for primitives, which cannot be
 * recognized by identity.
 */
export function isOwnDefault(definition: Definition, value: unknown): boolean {
  const tracked = trackFactory(definition)
  if (tracked) return !!tracked.latest && value === tracked.latest.value
  return definition.default !== undefined && value === definition.default
}
