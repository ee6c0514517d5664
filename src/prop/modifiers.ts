// Defines the kinds of validator. They differ in their modifiers, such as `.def` and `.loose`.
import { acceptsAsType, loosen, withReplaceableCheck } from '../checks/index.js'
import { toFactory } from './copy.js'
import { setDefault } from './default.js'
import { copyForFlag } from './flag-copies.js'
import { defineKind, type PropKind, type RuntimeProp } from './prop.js'

/** A validator without modifiers. Only `nullable()` is one. */
export const BARE = /* @__PURE__ */ defineKind(undefined, {
  /**
   * Lets a validator be used as `{ type: string() }`. Vue calls `instanceof` on the `type`, which
   * would otherwise throw.
   */
  [Symbol.hasInstance](value: unknown): boolean {
    return acceptsAsType(this, value)
  },
})

/** A validator with `.isRequired` and `.def`. */
export const BASIC = /* @__PURE__ */ defineKind(BARE, {
  get isRequired(): RuntimeProp {
    return copyForFlag(this, 'isRequired', (copy) => Object.assign(copy, { required: true }))
  },
  def(value?: unknown): RuntimeProp {
    return setDefault(this, value)
  },
})

/** A shape, or a validator derived from one. */
export const SHAPE = /* @__PURE__ */ defineKind(BASIC, {
  get loose(): RuntimeProp {
    return copyForFlag(this, 'loose', loosen)
  },
})

/**
 * A `setOf` or a `mapOf`, or a validator derived from one. Each component gets a copy of its
 * default.
 */
export const COLLECTION = /* @__PURE__ */ defineKind(BASIC, {
  _vueTypes_isCollection: true,
  def(value?: unknown): RuntimeProp {
    setDefault(this, value)
    const isCollection = value instanceof Set || value instanceof Map
    // `setDefault` does not set an invalid value, and then there is nothing to wrap.
    if (isCollection && this.default === value)
      this.default = toFactory(value, this._vueTypes_listed)
    return this
  },
})

/** Returns a kind that also has `.validate`. */
export const validable = (base: PropKind): PropKind =>
  defineKind(base, {
    validate(check: () => unknown, message?: string | (() => string)): RuntimeProp {
      return withReplaceableCheck(this, check, message)
    },
  })

export const VALIDABLE = /* @__PURE__ */ validable(BASIC)
