import { toOptions, typesOf, type RuntimeOptions } from '../options.js'
import {
  nullableKindOf,
  Anything,
  FunctionOrNull,
  Null,
  Nullable,
  orAnything,
  OrNull,
} from '../placeholders.js'
import { unique } from '../utils.js'
import { setDefault } from './default.js'
import { BASIC } from './modifiers.js'
import { makeProp, type RuntimeProp } from './prop.js'

/**
 * Marks a validator as `nullable()`. The mark is on the `validator` function, because a clone keeps
 * that function but loses the hidden name.
 */
export function markNullable(prop: RuntimeProp): RuntimeProp {
  Object.assign(prop.validator ?? {}, { _vueTypes_isNullable: true })
  return prop
}

const isNullable = ({ _vueTypes_name, validator }: RuntimeOptions): boolean =>
  _vueTypes_name === 'nullable' || '_vueTypes_isNullable' in Object(validator)

function constructorsOf(member: unknown): unknown[] {
  if (member === null) return [Null]
  if (isNullable(toOptions(member))) return [Nullable]
  const types = typesOf(member)
  // `nullable(member)` counts as two members: its own, and `nullable()`.
  if (types.some(nullableKindOf))
    return types.map((type) => (nullableKindOf(type) ? Nullable : type))
  // Any other nested union that accepts `null` counts as a member without a constructor.
  if (types.includes(Nullable)) return [Anything]
  // Our own check covers the types that Vue does not get, such as a bound class.
  return types.map(orAnything)
}

/**
 * Creates the options of a union. Its `type` lists the members' constructors in order, because the
 * order decides how Vue casts a bare attribute.
 */
export function makeUnionProp(name: string, members: readonly unknown[]): RuntimeProp {
  const types = new Set()
  for (const member of members) {
    for (const type of constructorsOf(member)) types.add(type)
  }
  const prop = makeProp(BASIC, name, { type: Array.from(types) })
  // An own `default` of `undefined` stops Vue from casting an absent prop to `false`.
  return types.has(Nullable) ? setDefault(prop, undefined) : prop
}

/** Changes the options of a copy of a member, so that Vue lets `null` through and treats all else as before. */
export function allowNull(prop: RuntimeProp): RuntimeProp {
  if (prop.type === Function) {
    // The placeholder comes first, because Vue 2 calls no default factory if the first type is `Function`.
    prop.type = [FunctionOrNull, Function]
    if (typeof prop.default === 'function') setDefault(prop, prop.default)
  } else {
    prop.type = unique([...typesOf(prop).map(orAnything), OrNull])
  }
  // An absent Boolean prop stays `undefined`.
  return 'default' in prop ? prop : setDefault(prop, undefined)
}
