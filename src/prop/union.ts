import { isConstructor, toOptions, typesOf, type Options } from '../options.js'
import { setDefault } from './default.js'
import { BASIC } from './modifiers.js'
import { makeProp, type Prop } from './prop.js'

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

/** The same for a bare `null`. */
class Null extends Anything {
  static get _vueTypes_standsFor(): string {
    return 'null'
  }
}

/** The same for `nullable()`, which also keeps an absent prop `undefined`. */
class Nullable extends Null {}

/** The mark is on `validator`, which survives a clone as the name does not. */
export function markNullable(prop: Prop): Prop {
  Object.assign(prop.validator ?? {}, { _vueTypes_isNullable: true })
  return prop
}

const isNullable = ({ _vueTypes_name, validator }: Options): boolean =>
  _vueTypes_name === 'nullable' || '_vueTypes_isNullable' in Object(validator)

function constructorsOf(member: unknown): unknown[] {
  if (member === null) return [Null]
  if (isNullable(toOptions(member))) return [Nullable]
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
  const prop = makeProp(BASIC, name, { type: [...types] })
  // This stops Vue from casting an absent prop to `false`.
  return types.has(Nullable) ? setDefault(prop, undefined) : prop
}
