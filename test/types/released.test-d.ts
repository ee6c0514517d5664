// Forms that compiled on an earlier release, and that a change to the types can easily break.
import VueTypes, { integer, oneOf, shape, string } from 'vue-types'
import type {
  Restated,
  Unmarked,
  VueTypeDef,
  VueTypeLooseShape,
  VueTypeShape,
  VueTypesInterface,
} from 'vue-types'
import { sees } from './sees'

interface User {
  id: number
  name?: string
}
const user = shape({ id: integer().isRequired, name: String })

// A helper infers the value type from a validator and its default.
const or = <T>(type: VueTypeDef<T>, value: T) => type.def(value)
sees(or(user, { id: 1 })).toEqualTypeOf<User>()
sees(or(string(), null)).toEqualTypeOf<string | null>()
// @ts-expect-error -- a field of another type
or(user, { id: 'a' })
// @ts-expect-error -- a value of another type
or(string(), 1)
declare function valueOf<T>(type: VueTypeDef<T>, value: T): T
export const parsed: User = valueOf(user, JSON.parse('{}'))

// For `null` or some of a shape's fields, it declares that, as the changelog says.
const orPart = <T>(type: VueTypeShape<T>, value: Partial<T> | null) => type.def(value)
orPart(user, { name: 'a' })
orPart(user, null)

// A union of validators takes a default.
export const either = (key: 'integer' | 'number') => VueTypes[key].def(3)
export const maybeRequired = (is: boolean) => (is ? string().isRequired : string()).def('')

// A helper chains modifiers.
export const chained = <V extends VueTypeDef<string>>(type: V) => type.def('a').isRequired

// A helper declares the result of a modifier.
const required = <V extends VueTypeDef<string>>(
  type: V,
): Restated<V, string> & { required: true } => type.isRequired
sees(required(string())).toEqualTypeOf<string>()
export const preset = <V extends VueTypeDef<string>>(type: V): Restated<V, string> => type.def('a')
export const unset = <V extends VueTypeDef<string>>(type: V): Restated<V, string> =>
  type.def(undefined)
export const generic = <T, V extends VueTypeDef<T>>(type: V): Restated<V, T> => type.isRequired
export const unmarked = <V extends VueTypeDef<string>>(type: V): Unmarked<V> => type.isRequired

// A subclass whose own `refine` is a getter has to leave ours out, as the changelog says.
const Base: Omit<VueTypesInterface, 'refine'> & (new () => object) = VueTypes
class Own extends Base {
  static get refine() {
    return this.string.isRequired
  }
}
sees(Own.refine).toEqualTypeOf<string>()

// A shape of a narrower type is a shape of a wider one.
const literal = shape({ state: oneOf(['open']).isRequired })
export const wider: VueTypeShape<{ state: string }> = literal
export const widerLoose: VueTypeLooseShape<{ state: string }> = literal.loose
export const orNull: VueTypeShape<{ state: 'open' } | null> = literal
