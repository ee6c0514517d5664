import { isConstructor, toOptions, typesOf } from '../options.js'
import { Prop } from './prop.js'

/**
 * Stands for a member without a constructor: Vue lets every value through to our validator.
 * A `null` in its place would make Vue 2 warn and Vue 1 throw.
 */
class Anything {
  static [Symbol.hasInstance](): boolean {
    return true
  }

  static get _vueTypes_standsFor(): string {
    return 'unknown'
  }
}

/** The same for `nullable()`, which also keeps an absent prop `undefined`. */
class Nullable extends Anything {
  static get _vueTypes_standsFor(): string {
    return 'null'
  }
}

function constructorsOf(member: unknown): unknown[] {
  if (toOptions(member)._vueTypes_name === 'nullable') return [Nullable]
  const types = typesOf(member)
  // A nested union that takes `null` counts as a member without a constructor.
  if (types.includes(Nullable)) return [Anything]
  return types.map((type) => (isConstructor(type) ? type : Anything))
}

/** Lists the members' constructors in order, since that decides how Vue casts a bare attribute. */
export function union(name: string, members: readonly unknown[]): Prop {
  const types = new Set()
  for (const member of members) {
    for (const type of constructorsOf(member)) types.add(type)
  }
  const prop = new Prop(name, { type: [...types] })
  // This stops Vue from casting an absent prop to `false`.
  return types.has(Nullable) ? prop.def(undefined) : prop
}
