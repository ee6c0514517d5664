import { toOptions, typesOf, type RuntimeOptions } from '../options.js'
import { setDefault } from './default.js'
import { BASIC } from './modifiers.js'
import { defineHidden, makeProp, type RuntimeProp } from './prop.js'

/**
 * Turns an empty class into a placeholder for a union's `type` list. Every value is an instance of
 * it, so Vue lets every value through to our validator. A `null` in the list would do the same in
 * Vue 3, but Vue 2 would warn and Vue 1 would throw.
 *
 * The members are defined here and not in the class, because Babel's loose mode turns a static
 * `[Symbol.hasInstance]` into an assignment, which throws.
 */
function toPlaceholder(Class: object, standsFor: string): object {
  Object.defineProperty(Class, Symbol.hasInstance, { value: () => true })
  return defineHidden(Class, '_vueTypes_standsFor', standsFor)
}

/** Stands for a member that has no constructor. */
const Anything = /* @__PURE__ */ toPlaceholder(class Anything {}, 'unknown')

/** Stands for a bare `null`. */
const Null = /* @__PURE__ */ toPlaceholder(class Null {}, 'null')

/** Stands for `nullable()`, which also keeps an absent prop `undefined`. */
const Nullable = /* @__PURE__ */ toPlaceholder(class Nullable {}, 'null')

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
  // A nested union that accepts `null` counts as a member without a constructor.
  if (types.includes(Nullable)) return [Anything]
  // Vue gets only ordinary classes. Our own check covers the others, such as a bound one.
  return types.map((type) => (Object(type).prototype ? type : Anything))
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
