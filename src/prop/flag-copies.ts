// `.isRequired` and `.loose` are the flags: getters that return a changed copy of the validator.
import { toRaw } from '../vue-flags.js'
import { defineHidden, makeProp, type RuntimeProp } from './prop.js'

/** How many copies in a row may repeat a flag that an earlier copy already has. */
const MAX_REPEATS = 2

/**
 * Returns a copy of the validator for reading `flag`, after `change` has been applied to it.
 *
 * Every copy has the flags too, so a tool that reads all properties, such as Vitest's serializer,
 * would follow them forever. To end that chain, a flag that keeps being repeated, as in
 * `.isRequired.isRequired.isRequired.isRequired`, returns the validator itself.
 */
export function copyForFlag(
  validator: RuntimeProp,
  flag: string,
  change: (copy: RuntimeProp) => RuntimeProp,
): RuntimeProp {
  const source = toRaw(validator)
  const flags = (source._vueTypes_flags ?? []).concat(flag)
  const repeats = flags.length - new Set(flags).size
  if (repeats > MAX_REPEATS) return validator
  const copy = makeProp(source.constructor, source._vueTypes_name, source)
  return change(defineHidden(copy, '_vueTypes_flags', flags))
}
