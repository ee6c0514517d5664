import { typesOf, type Options } from '../options.js'
import { Prop } from './prop.js'

/**
 * Stands for a member without a constructor: Vue lets every value through to our validator.
 * A `null` in its place would make Vue 2 warn and Vue 1 throw.
 */
class Anything {
  static [Symbol.hasInstance](): boolean {
    return true
  }
}

/** The same for `nullable()`, which also keeps an absent prop `undefined`. */
class Nullable extends Anything {}

/** Lists the members' constructors in order, since that decides how Vue casts a bare attribute. */
export const union = (name: string, members: readonly unknown[]): Prop => {
  const found = new Set()
  for (const member of members) {
    for (const type of typesOf(member)) {
      // A nested union that takes `null` counts as a member without a constructor.
      const isConstructor =
        (type as typeof Object)?.prototype && !typesOf(member).includes(Nullable)
      const isNullable = (member as Options)?._vueTypes_name === 'nullable'
      found.add(isNullable ? Nullable : isConstructor ? type : Anything)
    }
  }
  const prop = new Prop(name, { type: [...found] })
  // `.def()` stops Vue from casting an absent prop to `false`.
  return found.has(Nullable) ? prop.def() : prop
}
