import { demandFreeName, withExtension } from './checks/index.js'
import { toOptions } from './options.js'
import { Prop, validable } from './prop/prop.js'
import { ShapeProp } from './prop/shape-prop.js'
import type { ExtendProps } from './types/extend.js'

/** Adds one member to a class. */
export function addMember(Class: object, definition: ExtendProps): void {
  const { name, getter, validate, type = {}, ...options } = definition
  demandFreeName(Class, name)
  const parent = toOptions(type)
  const Base = parent.fields ? ShapeProp : Prop
  const Kind = validate ? validable(Base) : Base
  const make = (...args: unknown[]): Prop =>
    withExtension(new Kind(name, parent, options), options.validator, args, parent)

  // The attributes are spelled out, since a member that this one replaces would pass its own on.
  const member = getter ? { get: make } : { value: make, writable: false }
  Object.defineProperty(Class, name, { ...member, configurable: false, enumerable: false })
}
