// Creates validators. A validator is a plain object, because helpers that merge or clone objects do
// not look inside a class instance. Only Vue's prop options are enumerable. Modifiers such as
// `.def` are hidden properties.
import type { RuntimeOptions } from '../options.js'

/**
 * A kind of validator, defined by its modifiers. It is each validator's `constructor`, but is never
 * called. `fromType` of another copy of the package reads `modifiers`, so its form must not change.
 */
export interface PropKind {
  (): void
  modifiers: { key: PropertyKey; descriptor: PropertyDescriptor }[]
}

export interface RuntimeProp extends RuntimeOptions {
  _vueTypes_name: string
  constructor: PropKind
  /** The flags, such as `isRequired`, that were read one after another to make this copy. */
  _vueTypes_flags?: string[]
}

/** Defines a kind that has the getters and methods of `added`, as well as those of `base`. */
export function defineKind(
  base: PropKind | undefined,
  added: object & ThisType<RuntimeProp>,
): PropKind {
  // If a validator is used as a `type`, Vue identifies it by the name of its constructor, so that
  // name must not be `Object`. With `Object.prototype` as the prototype, helpers such as lodash
  // still see a plain object.
  function Validator(): void {}
  Validator.prototype = Object.prototype
  const own = Reflect.ownKeys(added).map((key) => {
    const { get, value } = Object.getOwnPropertyDescriptor(added, key) ?? {}
    const access = get ? { get } : { value, writable: true }
    return { key, descriptor: { ...access, configurable: true, enumerable: false } }
  })
  Validator.modifiers = [...(base?.modifiers ?? []), ...own]
  return Validator
}

export const isRuntimeProp = (options: object): options is RuntimeProp =>
  'modifiers' in Object(options.constructor)

/**
 * Adds a non-enumerable property. It is configurable, since `reactive()` could otherwise not return
 * a proxy for its value.
 */
export const defineHidden = <P extends object>(prop: P, key: string, value: unknown): P =>
  Object.defineProperty(prop, key, { value, configurable: true, enumerable: false })

/** Creates a validator with the options of `source`, overridden by `changes`. */
export function makeProp(
  kind: PropKind,
  name: string,
  source?: RuntimeOptions,
  changes?: RuntimeOptions,
): RuntimeProp {
  const prop = Object.assign({}, source, changes) as RuntimeProp
  defineHidden(prop, '_vueTypes_name', name)
  defineHidden(prop, 'constructor', kind)
  // A loop over `defineProperty` is ten times as fast as one call of `defineProperties`.
  for (const { key, descriptor } of kind.modifiers) Object.defineProperty(prop, key, descriptor)
  if (source?._vueTypes_listed) defineHidden(prop, '_vueTypes_listed', source._vueTypes_listed)
  if (source?.fields && 'loose' in prop) defineHidden(prop, 'fields', source.fields)
  return prop
}
