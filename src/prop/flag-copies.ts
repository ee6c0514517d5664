// `.isRequired` and `.loose` are the flags: getters that return a changed copy of the validator.
import { toRaw } from '../vue-flags.js'
import { defineHidden, makeProp, type RuntimeProp } from './prop.js'

/** How many copies in a row may repeat a flag, and still list their own flags. */
const MAX_REPEATS = 2

/**
 * Returns a copy of the validator for reading `flag`, after `change` has been applied to it.
 *
 * Every copy has the flags too, so a tool that reads all properties, such as Vitest's serializer,
 * would follow them forever. To end that chain, a copy that keeps repeating a flag, as
 * `.isRequired.isRequired.isRequired.isRequired` does, leaves the flags out of its list of keys.
 * They still work.
 */
export function copyForFlag(
  validator: RuntimeProp,
  flag: string,
  change: (copy: RuntimeProp) => RuntimeProp,
): RuntimeProp {
  const source = toRaw(validator)
  const flags = (source._vueTypes_flags ?? []).concat(flag)
  const copy = makeProp(source.constructor, source._vueTypes_name, source)
  change(defineHidden(copy, '_vueTypes_flags', flags))
  if (flags.length - new Set(flags).size <= MAX_REPEATS) return copy
  // A proxy may leave out no key of a frozen object.
  const isListed = (key: PropertyKey): boolean =>
    (key !== 'isRequired' && key !== 'loose') || !Object.isExtensible(copy)
  return new Proxy(copy, { ownKeys: () => Reflect.ownKeys(copy).filter(isListed) })
}
