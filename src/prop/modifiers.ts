// The kinds of validator, by their modifiers.
import { acceptsAsType, loosen, withValidate } from '../checks/index.js'
import { toFactory } from './copy.js'
import { setDefault } from './default.js'
import { copyForFlag } from './flag-copies.js'
import { kindWith, type Kind, type Prop } from './prop.js'

export const BARE = /* @__PURE__ */ kindWith(undefined, {
  /** Vue calls `instanceof` on whatever it finds under `type`, which throws without this. */
  [Symbol.hasInstance](value: unknown): boolean {
    return acceptsAsType(this, value)
  },
})

export const BASIC = /* @__PURE__ */ kindWith(BARE, {
  get isRequired(): Prop {
    return copyForFlag(this, 'isRequired', (copy) => Object.assign(copy, { required: true }))
  },
  def(value?: unknown): Prop {
    return setDefault(this, value)
  },
})

/** A shape, or a validator derived from one. */
export const SHAPE = /* @__PURE__ */ kindWith(BASIC, {
  get loose(): Prop {
    return copyForFlag(this, 'loose', loosen)
  },
})

/** A `setOf` or a `mapOf`, or a validator derived from one. Its default is copied as an array is. */
export const COLLECTION = /* @__PURE__ */ kindWith(BASIC, {
  _vueTypes_isCollection: true,
  def(value?: unknown): Prop {
    setDefault(this, value)
    const isCollection = value instanceof Set || value instanceof Map
    // An invalid value was not set.
    if (isCollection && this.default === value)
      this.default = toFactory(value, this._vueTypes_listed)
    return this
  },
})

/** Adds `.validate` to a kind. */
export const validable = (base: Kind): Kind =>
  kindWith(base, {
    validate(check: () => unknown, message?: string | (() => string)): Prop {
      return withValidate(this, check, message)
    },
  })

export const VALIDABLE = /* @__PURE__ */ validable(BASIC)
