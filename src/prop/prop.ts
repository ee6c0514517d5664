// A validator is a plain object, since helpers that merge or clone treat a class instance as opaque.
// Its enumerable keys are Vue's options, and nothing else. Its modifiers are hidden properties.
import type { RuntimeOptions } from '../options.js'

/** A kind of validator. It is also the `constructor` of each, though it is never called. */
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

/** The kind that has these getters and methods on top of those of `base`. */
export function defineKind(
  base: PropKind | undefined,
  added: object & ThisType<RuntimeProp>,
): PropKind {
  // Under `type`, Vue goes by the name of an object's constructor, so that must not be `Object`.
  // With this prototype, the helpers that look at the constructor still see a plain object.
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

/** A validator with the options of `source`, overridden by `changes`. */
export function makeProp(
  kind: PropKind,
  name: string,
  source?: RuntimeOptions,
  changes?: RuntimeOptions,
): RuntimeProp {
  const prop = Object.assign({}, source, changes) as RuntimeProp
  defineHidden(prop, '_vueTypes_name', name)
  defineHidden(prop, 'constructor', kind)
  // One by one, this is ten times as fast as `defineProperties`.
  for (const { key, descriptor } of kind.modifiers) Object.defineProperty(prop, key, descriptor)
  if (source?._vueTypes_listed) defineHidden(prop, '_vueTypes_listed', source._vueTypes_listed)
  if (source?.fields && 'loose' in prop) defineHidden(prop, 'fields', source.fields)
  return prop
}
