// Without `strict`, `null` and `undefined` fit every type, and TypeScript widens them to `any`.
import VueTypes, { arrayOf, func, instanceOf, object, oneOf, shape, string } from 'vue-types'
import { sees } from '../sees'

sees(VueTypes.bool).toEqualTypeOf<boolean>()
sees(string().def(undefined)).toEqualTypeOf<string>()
sees(object<{ id: number }>().def(null)).toEqualTypeOf<{ id: number }>()
sees(func<() => void>().def(null)).toEqualTypeOf<() => void>()
sees(oneOf(['a', null])).toEqualTypeOf<'a'>()
sees(instanceOf(Date)).toEqualTypeOf<Date>()
sees(shape({ tags: arrayOf({ type: String }) })).toEqualTypeOf<{ tags?: string[] }>()
