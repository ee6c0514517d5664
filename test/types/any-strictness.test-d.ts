// Generic helpers that must compile both with and without `strict`.
import VueTypes, { integer, oneOf, shape, string } from 'vue-types'
import type { VueTypeDef, VueTypeLooseShape, VueTypeShape } from 'vue-types'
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
declare function pickValue<T>(type: VueTypeDef<T>, value: T): T
export const parsed: User = pickValue(user, JSON.parse('{}'))

// For `null` or some of a shape's fields, it declares that.
const orPart = <T>(type: VueTypeShape<T>, value: Partial<T> | null) => type.def(value)
orPart(user, { name: 'a' })
orPart(user, null)

// A union of validators takes a default.
export const either = (key: 'integer' | 'number') => VueTypes[key].def(3)
export const maybeRequired = (is: boolean) => (is ? string().isRequired : string()).def('')

// A helper chains modifiers.
export const presetAndRequired = <V extends VueTypeDef<string>>(type: V) => type.def('a').isRequired

// A shape of a narrower type is a shape of a wider one.
const literal = shape({ state: oneOf(['open']).isRequired })
export const wider: VueTypeShape<{ state: string }> = literal
export const widerLoose: VueTypeLooseShape<{ state: string }> = literal.loose
export const widerOrNull: VueTypeShape<{ state: 'open' } | null> = literal
