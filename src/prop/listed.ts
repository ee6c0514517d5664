// `oneOf` compares by identity, so a default must not copy the values that it lists. To make that
// possible, each validator records the objects and functions that are listed anywhere inside it.
import type { RuntimeOptions } from '../options.js'
import { toRaw } from '../vue-flags.js'
import { defineHidden } from './prop.js'

export function withListedValues<P extends RuntimeOptions>(prop: P, values: readonly unknown[]): P {
  const objects = values.filter((value) => Object(value) === value)
  return objects.length ? defineHidden(prop, '_vueTypes_listed', new Set(objects.map(toRaw))) : prop
}

/** Records the listed values of all members on `prop`. `members` is a list or a map of fields. */
export function inheritListedValues<P extends RuntimeOptions>(prop: P, members: object): P {
  const values: unknown[] = []
  for (const member of Object.values<RuntimeOptions | null>(Object(members))) {
    member?._vueTypes_listed?.forEach((value) => values.push(value))
  }
  return withListedValues(prop, values)
}
