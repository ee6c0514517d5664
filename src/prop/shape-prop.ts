import { loosen } from '../checks/index.js'
import type { Options } from './options.js'
import { copyOf, Prop, validable } from './prop.js'

/** A shape, or a validator derived from one. */
export class ShapeProp extends Prop {
  declare readonly fields: object

  constructor(name: string, options?: Options, fields = (options as ShapeProp).fields) {
    super(name, options)
    Object.defineProperty(this, 'fields', { value: fields })
  }

  get loose(): this {
    const loose = copyOf(this)
    loose.validator = loosen(this._vueTypes_name, this.validator)
    return loose
  }
}

export const ValidableShapeProp = /* @__PURE__ */ validable(ShapeProp)
