import { demandFreeName, withExtension } from './checks/index.js'
import { toOptions, type Options } from './options.js'
import { CollectionProp } from './prop/collection-prop.js'
import { Prop, validable } from './prop/prop.js'
import { ShapeProp } from './prop/shape-prop.js'
import type { ExtendProps } from './types/extend.js'

/** The parent's kind of validator, without its `.validate`. */
function baseOf(parent: Options): typeof Prop {
  if (parent.fields) return ShapeProp
  return parent instanceof CollectionProp ? CollectionProp : Prop
}

/** Adds one member to a class. */
export function addMember(Class: object, definition: ExtendProps): void {
  const { name, getter, validate, type = {}, ...options } = definition
  demandFreeName(Class, name)
  const parent = toOptions(type)
  const Base = baseOf(parent)
  const Kind = validate ? validable(Base) : Base
  const make = (...args: unknown[]): Prop =>
    withExtension(new Kind(name, parent, options), options.validator, args, parent)

  // The attributes are spelled out, since a member that this one replaces would pass its own on.
  const member = getter ? { get: make } : { value: make, writable: false }
  Object.defineProperty(Class, name, { ...member, configurable: false, enumerable: false })
}
