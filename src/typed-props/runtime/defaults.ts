// TypeScript lets a default such as `() => ({})` stand for any type. So a default is not checked, in its
// own component or in one that it is handed on to.
import { once } from '../../utils.js'
import type { RuntimeOptions } from '../../options.js'
import { getSharedGlobal } from '../../shared-global.js'
import { toRaw } from '../../vue-flags.js'

export interface Definition extends RuntimeOptions {
  /** Vue's compiler sets this where a function is the default itself. */
  skipFactory?: boolean
  /** And this where `type` only says how to cast. */
  skipCheck?: boolean
}

type Factory = (...args: unknown[]) => unknown

interface TrackedFactory {
  factory: Factory
  /** What it gave last, unless that was an object. */
  latest?: { value: unknown }
}

const trackedFactories = /* @__PURE__ */ new WeakMap<object, TrackedFactory>()

/** The component that gets a default may be another library's. */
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
  const watch: TrackedFactory = {
    factory: new Proxy(given as Factory, {
      apply(factory, self, args) {
        const value = Reflect.apply(factory, self, args)
        watch.latest = rememberIfObject(value) ? undefined : { value }
        return value
      },
    }),
  }
  trackedFactories.set(given, watch).set(watch.factory, watch)
  return watch
}

/** The `default` to give to Vue, so that its values are known. */
export function trackDefault(definition: Definition): unknown {
  rememberIfObject(definition.default)
  return trackFactory(definition)?.factory ?? definition.default
}

/** For a default that has no identity to be known by elsewhere. */
export function isOwnDefault(definition: Definition, value: unknown): boolean {
  const watch = trackFactory(definition)
  if (watch) return !!watch.latest && value === watch.latest.value
  return definition.default !== undefined && value === definition.default
}
