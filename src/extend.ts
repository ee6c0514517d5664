import { demandFreeName, withExtension } from './checks/index.js'
import { toOptions, type Options } from './options.js'
import { BASIC, COLLECTION, SHAPE, validable } from './prop/modifiers.js'
import { makeProp, type Kind, type Prop } from './prop/prop.js'
import type { ExtendProps } from './types/extend.js'

/** The parent's kind of validator, without its `.validate`. */
function baseOf(parent: Options): Kind {
  if (parent.fields) return SHAPE
  return '_vueTypes_isCollection' in parent ? COLLECTION : BASIC
}

/** Adds one member to a class. */
export function addMember(Class: object, definition: ExtendProps): void {
  demandFreeName(Class, definition?.name)
  const { name, getter, validate, type = {}, ...options } = definition
  const parent = toOptions(type)
  const kind = validate ? validable(baseOf(parent)) : baseOf(parent)
  const make = (...args: unknown[]): Prop =>
    withExtension(makeProp(kind, name, parent, options), options.validator, args, parent)

  // The attributes are spelled out, since a member that this one replaces would pass its own on.
  const member = getter ? { get: make } : { value: make, writable: false }
  Object.defineProperty(Class, name, { ...member, configurable: false, enumerable: false })
}
