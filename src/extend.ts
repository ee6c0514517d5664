import { assertFreeName, withExtension } from './checks/index.js'
import { toOptions, type RuntimeOptions } from './options.js'
import { BASIC, COLLECTION, SHAPE, validable } from './prop/modifiers.js'
import { makeProp, type PropKind, type RuntimeProp } from './prop/prop.js'
import type { ExtendProps } from './types/extend.js'

/** The parent's kind of validator, without its `.validate`. */
function baseKindOf(parent: RuntimeOptions): PropKind {
  if (parent.fields) return SHAPE
  return '_vueTypes_isCollection' in parent ? COLLECTION : BASIC
}

/** Adds one member to a class. */
export function addMember(Class: object, definition: ExtendProps): void {
  assertFreeName(Class, definition?.name)
  const { name, getter, validate, type = {}, ...options } = definition
  const parent = toOptions(type)
  const kind = validate ? validable(baseKindOf(parent)) : baseKindOf(parent)
  const make = (...args: unknown[]): RuntimeProp =>
    withExtension(makeProp(kind, name, parent, options), options.validator, args, parent)

  // The attributes are spelled out, since a member that this one replaces would pass its own on.
  const member = getter ? { get: make } : { value: make, writable: false }
  Object.defineProperty(Class, name, { ...member, configurable: false, enumerable: false })
}
