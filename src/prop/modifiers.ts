// The kinds of validator, by their modifiers.
import { acceptsAsType, loosen, withValidate } from '../checks/index.js'
import { toFactory } from './copy.js'
import { setDefault } from './default.js'
import { copyForFlag } from './flag-copies.js'
import { defineKind, type PropKind, type RuntimeProp } from './prop.js'

export const BARE = /* @__PURE__ */ defineKind(undefined, {
  /** Vue calls `instanceof` on whatever it finds under `type`, which throws without this. */
  [Symbol.hasInstance](value: unknown): boolean {
    return acceptsAsType(this, value)
  },
})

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

/** A `setOf` or a `mapOf`, or a validator derived from one. Its default is copied as an array is. */
export const COLLECTION = /* @__PURE__ */ defineKind(BASIC, {
  _vueTypes_isCollection: true,
  def(value?: unknown): RuntimeProp {
    setDefault(this, value)
    const isCollection = value instanceof Set || value instanceof Map
    // An invalid value was not set.
    if (isCollection && this.default === value)
      this.default = toFactory(value, this._vueTypes_listed)
    return this
  },
})

/** Adds `.validate` to a kind. */
export const validable = (base: PropKind): PropKind =>
  defineKind(base, {
    validate(check: () => unknown, message?: string | (() => string)): RuntimeProp {
      return withValidate(this, check, message)
    },
  })

export const VALIDABLE = /* @__PURE__ */ validable(BASIC)
