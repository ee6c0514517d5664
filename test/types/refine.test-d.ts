import { expectTypeOf } from 'expect-type'
import VueTypes, { arrayOf, bool, createTypes, integer, nullable, oneOfType } from 'vue-types'
import { refine, shape, string, tuple, type VueTypeDef, type VueTypesInterface } from 'vue-types'
import { sees } from './sees'

const tags = refine(arrayOf(String), (list) => list.length > 0, 'must not be empty')
sees(tags).toEqualTypeOf<string[] | undefined>()
sees(tags.isRequired).toEqualTypeOf<string[]>()
sees(refine(integer().def(1), (value) => value > 0)).toEqualTypeOf<number>()
sees(
  refine(
    refine(string().isRequired, (text) => !!text),
    (text) => !!text.trim(),
  ),
).toEqualTypeOf<string>()
sees(VueTypes.refine(tuple([Date, Date]), ([from, to]) => from <= to).isRequired).toEqualTypeOf<
  [Date, Date]
>()
sees(
  refine(
    VueTypes.string,
    (text) => !!text,
    (text) => text.trim(),
  ),
).toEqualTypeOf<string>()

// Other members
sees(refine(Number, (value) => value > 0)).toEqualTypeOf<number | undefined>()
sees(refine(Boolean, (value) => value)).toEqualTypeOf<boolean>()
sees(refine(bool(), (value) => value)).toEqualTypeOf<boolean>()
sees(refine({ type: String, required: true } as const, (text) => !!text)).toEqualTypeOf<string>()

// Modifiers stay
expectTypeOf(refine(shape({ a: Number }), ({ a }) => !!a)).toHaveProperty('loose')
expectTypeOf(refine(string(), () => true)).toHaveProperty('validate')
expectTypeOf(refine(integer(), () => true)).not.toHaveProperty('validate')

// The check's parameter
refine(oneOfType([String, nullable()]).isRequired, (value) => {
  expectTypeOf(value).toEqualTypeOf<string | null>()
  return true
})
// @ts-expect-error A number has no length.
refine(integer(), (value) => value.length > 0)

// Inside a generic helper
const notEmpty = <T>(item: VueTypeDef<T>) => refine(arrayOf(item), (list) => list.length > 0)
sees(notEmpty(string()).isRequired).toEqualTypeOf<string[]>()

// A project's own `refine`
class Own extends VueTypes {
  static refine(pattern: RegExp) {
    return this.string.validate((text) => pattern.test(text))
  }
}
sees(Own.refine(/a/)).toEqualTypeOf<string>()
export interface OwnTypes extends VueTypesInterface {
  refine(size: number): VueTypeDef<string[]>
}
const Extended = createTypes().extend([
  { name: 'refine', getter: true, type: String },
  {
    name: 'max',
    type: Number,
    validator: (max: number, value: number) => value <= max,
    message: (value, max) => `${value - max} too many`,
  },
])
sees(Extended.refine.isRequired).toEqualTypeOf<string>()
