import { loosen } from '../checks/index.js'
import type { Options } from '../options.js'
import { Prop } from './prop.js'

/** A shape, or a validator derived from one. */
export class ShapeProp extends Prop {
  constructor(name: string, source?: Options, changes?: Options) {
    super(name, source, changes)
    Object.defineProperty(this, 'fields', { enumerable: false, value: source?.fields })
  }

  get loose(): Prop {
    return loosen(new this.constructor(this._vueTypes_name, this))
  }
}
