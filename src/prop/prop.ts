import { acceptsAsType, acceptsDefault, withValidate } from '../checks/index.js'
import { typesOf, type Options } from '../options.js'
import { toDefault } from './copy.js'

/** A validator without modifiers. Its own enumerable keys are Vue's options, and nothing else. */
export class BareProp implements Options {
  declare _vueTypes_name: string
  declare type?: unknown
  declare required?: boolean
  declare default?: unknown
  declare validator?: Options['validator']

  /** A validator with the options of `source`, overridden by `changes`. */
  constructor(name: string, source?: Options, changes?: Options) {
    Object.assign(this, source, changes)
    Object.defineProperty(this, '_vueTypes_name', { value: name })
  }

  /** Vue calls `instanceof` on whatever it finds under `type`, which throws without this. */
  [Symbol.hasInstance](value: unknown): boolean {
    return acceptsAsType(this, value)
  }
}

/** The modifiers are on the prototype, out of Vue's sight. */
export class Prop extends BareProp {
  declare ['constructor']: typeof Prop

  get isRequired(): Prop {
    return new this.constructor(this._vueTypes_name, this, { required: true })
  }

  def(value?: unknown): this {
    if (value === undefined) {
      // Only an own `default` stops Vue from casting an absent Boolean prop to `false`.
      if (typesOf(this).includes(Boolean)) this.default = undefined
      else delete this.default
    } else if (typeof value === 'function' || acceptsDefault(this, value)) {
      this.default = toDefault(value)
    }
    return this
  }
}

/** Adds `.validate` to a class of validators. */
export const validable = (Base: typeof Prop): typeof Prop =>
  class extends Base {
    validate(check: () => unknown, message?: string | (() => string)): this {
      return withValidate(this, check, message)
    }
  }

export const ValidableProp = /* @__PURE__ */ validable(Prop)
