import { toFactory } from './copy.js'
import { Prop } from './prop.js'

/** A `setOf` or a `mapOf`, or a validator derived from one. Its default is copied as an array is. */
export class CollectionProp extends Prop {
  def(value?: unknown): this {
    super.def(value)
    const isCollection = value instanceof Set || value instanceof Map
    // An invalid value was not set.
    if (isCollection && this.default === value) this.default = toFactory(value)
    return this
  }
}
