import { acceptsDefault, withUserCheck } from '../checks/index.js'
import { toDefault } from './copy.js'
import type { Options } from './options.js'

/** A validator: Vue's options as own keys, and the modifiers on the prototype, out of Vue's sight. */
export class Prop implements Options {
  declare _vueTypes_name: string
  declare type?: unknown
  declare required?: boolean
  declare default?: unknown
  declare validator?: Options['validator']

  constructor(name: string, options?: Options) {
    Object.defineProperty(Object.assign(this, options), '_vueTypes_name', {
      value: name,
      writable: true,
    })
  }

  get isRequired(): this {
    const required = copyOf(this)
    required.required = true
    return required
  }

  def(value?: unknown): this {
    if (value === undefined) {
      // Only an own `default` stops Vue from casting an absent Boolean prop to `false`.
      if ([this.type].flat().includes(Boolean)) this.default = value
      else delete this.default
    } else if (typeof value === 'function' || acceptsDefault(this._vueTypes_name, this, value)) {
      this.default = toDefault(value)
    }
    return this
  }
}

export const copyOf = <P extends Prop>(prop: P, name = prop._vueTypes_name): P =>
  new (prop.constructor as new (name: string, options: P) => P)(name, prop)

/** Adds `.validate` to a class of validators. */
export const validable = (Base: typeof Prop): typeof Prop =>
  class extends Base {
    validate(check: () => unknown): this {
      this.validator = withUserCheck(this._vueTypes_name, this, check)
      return this
    }
  }

export const ValidableProp = /* @__PURE__ */ validable(Prop)
