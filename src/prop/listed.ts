// `oneOf` compares by identity, so a default must not copy what it lists. Each validator keeps the
// objects and functions that are listed in it, at any depth.
import type { RuntimeOptions } from '../options.js'
import { toRaw } from '../vue-flags.js'
import { defineHidden } from './prop.js'

export function withListedValues<P extends RuntimeOptions>(prop: P, values: readonly unknown[]): P {
  const objects = values.filter((value) => Object(value) === value)
  return objects.length ? defineHidden(prop, '_vueTypes_listed', new Set(objects.map(toRaw))) : prop
}

/** Takes over what the members list. They come as a list, or as a map of fields. */
export function inheritListedValues<P extends RuntimeOptions>(prop: P, members: object): P {
  const values: unknown[] = []
  for (const member of Object.values<RuntimeOptions | null>(Object(members))) {
    member?._vueTypes_listed?.forEach((value) => values.push(value))
  }
  return withListedValues(prop, values)
}
