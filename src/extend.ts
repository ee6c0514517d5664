import { assertFreeName, declareExtension, withExtension } from './checks/index.js'
import { toOptions, type RuntimeOptions } from './options.js'
import { BASIC, COLLECTION, SHAPE, validable } from './prop/modifiers.js'
import { defineHidden, makeProp, type PropKind, type RuntimeProp } from './prop/prop.js'
import type { ExtendProps } from './types/extend.js'

/** Returns the kind of validator that `parent` is, leaving out its `.validate`. */
function baseKindOf(parent: RuntimeOptions): PropKind {
  if (parent.fields) return SHAPE
  return '_vueTypes_isCollection' in parent ? COLLECTION : BASIC
}

/** Adds one validator to a class, for `VueTypes.extend`. */
export function addMember(Class: object, definition: ExtendProps): void {
  assertFreeName(Class, definition?.name)
  declareExtension(definition)
  const { name, getter, validate, type = {}, ...options } = definition
  // The caller may change the definition later, to use it for another extension.
  const own = { validator: definition.validator, message: definition.message }
  const parent = toOptions(type)
  const kind = validate ? validable(baseKindOf(parent)) : baseKindOf(parent)
  const make = (...args: unknown[]): RuntimeProp =>
    withExtension(makeProp(kind, name, parent, options), own, getter ? undefined : args, parent)
  // If the call is forgotten, Vue takes the function for a type and prints its name.
  defineHidden(make, 'name', name)

  // All attributes are explicit. If this replaces a built-in member, it would otherwise keep the
  // old ones.
  const member = getter ? { get: make } : { value: make, writable: false }
  Object.defineProperty(Class, name, { ...member, configurable: false, enumerable: false })
}
