// TypeScript lets a default such as `() => ({})` stand for any type. So a default is not checked, in its
// own component or in one that it is handed on to.
import { once } from '../../checks/tools.js'
import type { Options } from '../../options.js'
import { sharedOnPage } from '../../shared-on-page.js'
import { toRaw } from '../../vue-marks.js'

export interface Definition extends Options {
  /** Vue's compiler sets this where a function is the default itself. */
  skipFactory?: boolean
  /** And this where `type` only says how to cast. */
  skipCheck?: boolean
}

type Factory = (...args: unknown[]) => unknown

interface Watch {
  factory: Factory
  /** What it gave last, unless that was an object. */
  latest?: { value: unknown }
}

const watches = /* @__PURE__ */ new WeakMap<object, Watch>()

/** The component that gets a default may be another library's. */
const objects = /* @__PURE__ */ once(() => sharedOnPage('defaults', new WeakSet<object>()))

export const isDefaultObject = (value: unknown): boolean => objects().has(toRaw(value) as object)

function noteObject(value: unknown): boolean {
  const isObject = typeof value === 'object' && value !== null
  if (isObject) objects().add(toRaw(value))
  return isObject
}

function watchOf({ default: given, type, skipFactory }: Definition): Watch | undefined {
  if (typeof given !== 'function' || type === Function || skipFactory) return
  const known = watches.get(given)
  if (known) return known
  const watch: Watch = {
    factory: new Proxy(given as Factory, {
      apply(factory, self, args) {
        const value = Reflect.apply(factory, self, args)
        watch.latest = noteObject(value) ? undefined : { value }
        return value
      },
    }),
  }
  watches.set(given, watch).set(watch.factory, watch)
  return watch
}

/** The `default` to give to Vue, so that its values are known. */
export function watchedDefault(definition: Definition): unknown {
  noteObject(definition.default)
  return watchOf(definition)?.factory ?? definition.default
}

/** For a default that has no identity to be known by elsewhere. */
export function isOwnDefault(definition: Definition, value: unknown): boolean {
  const watch = watchOf(definition)
  if (watch) return !!watch.latest && value === watch.latest.value
  return definition.default !== undefined && value === definition.default
}
