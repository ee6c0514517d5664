// Definitions whose type the user names, with an annotation, a cast or a type argument.
/* eslint-disable @typescript-eslint/no-explicit-any -- Users write it in these places. */
import { expectTypeOf } from 'expect-type'
import { defineComponent, h, type PropType } from 'vue'
import VueTypes, {
  array,
  arrayOf,
  bool,
  func,
  integer,
  mapOf,
  nullable,
  object,
  objectOf,
  oneOfType,
  setOf,
  shape,
  string,
  toType,
  toValidableType,
  tuple,
  type PropType as OwnPropType,
  type VueTypeDef,
  type VueTypeLooseShape,
  type VueTypeShape,
  type VueTypeValidableDef,
} from 'vue-types'
import { sees } from './sees'

interface User {
  id: number
  name?: string
}
type Size = 's' | 'l'
type OnPick = (id: number) => void

// The callbacks of toType<T>
toType<number>('n', { type: Number, validator: (v) => expectTypeOf(v).toEqualTypeOf<number>() })
toType<symbol>('s', { validator: (value) => expectTypeOf(value).toEqualTypeOf<symbol>() })
toType<any>('a', { type: [String, Object], validator: (value) => !!value }).def('a')
toValidableType<string>('s', {
  type: String,
  validator(value) {
    return expectTypeOf(value).toEqualTypeOf<string>()
  },
})
VueTypes.utils.toType<number>('n', { validator: (v) => expectTypeOf(v).toEqualTypeOf<number>() })
toType<number>('n', { validator: (text: string) => text !== '' })

// Constructor types
sees({ type: Function as OwnPropType<OnPick> }).toEqualTypeOf<OnPick | undefined>()
sees({ type: String as OwnPropType<Size> }).toEqualTypeOf<Size | undefined>()
sees(toType('f', { type: Function as PropType<OnPick> }).isRequired).toEqualTypeOf<OnPick>()
sees(arrayOf(Function as PropType<OnPick>).isRequired).toEqualTypeOf<OnPick[]>()

// A native that was not called is no constructor
// @ts-expect-error -- as an item
arrayOf(string)
// @ts-expect-error -- as a field
shape({ open: bool })
// @ts-expect-error -- as a type
shape({ list: { type: array } })
// @ts-expect-error -- as a member of a union
oneOfType([String, integer])
// @ts-expect-error -- nor is nullable
oneOfType([String, nullable])

// A declared type reaches the containers
export const users: VueTypeDef<User[]> = arrayOf(Object)
export const grid: VueTypeDef<Size[][]> = arrayOf(arrayOf(String))
export const byName: VueTypeDef<Record<string, User>> = objectOf(shape({ id: Number }))
export const unique: VueTypeDef<Set<User>> = setOf(Object)
export const byId: VueTypeDef<Map<number, User>> = mapOf(Number, Object)
export const pair: VueTypeDef<[Size, User]> = tuple([String, Object])
// @ts-expect-error -- items of another type
export const notUsers: VueTypeDef<User[]> = arrayOf(String)

// A nested shape need not require what the declared type requires
shape<{ author: User }>({ author: shape({ id: Number }).isRequired })
shape<{ authors: User[] }>({ authors: arrayOf(shape({ id: Number })).isRequired })
// @ts-expect-error -- a nested field of another type
shape<{ author: User }>({ author: shape({ id: String }).isRequired })

// A validator fits the annotation of a wider type
export const lists: VueTypeDef<any[]>[] = [array<User>(), array<User>().isRequired, tuple([Number])]
export const text: VueTypeValidableDef<string> = string<Size>().def('s')
export const loose: VueTypeLooseShape<User> = shape<User>({ id: Number }).def({})
export const getter: typeof VueTypes.object = toValidableType('o', { type: Object }).def(undefined)

// An `as const` default
const TAGS = ['a', 'b'] as const
const ORIGIN = [0, 0] as const
const FILTER = { tags: TAGS } as const
sees(arrayOf(String).def(TAGS)).toEqualTypeOf<string[]>()
sees(tuple([Number, Number]).def(ORIGIN)).toEqualTypeOf<[number, number]>()
sees(shape({ tags: arrayOf(String) }).def(FILTER)).toEqualTypeOf<{ tags?: string[] }>()
// @ts-expect-error -- items of another type
arrayOf(Number).def(TAGS)
// @ts-expect-error -- the result of a factory is not copied, so the component could change it
arrayOf(String).def(() => TAGS)
// @ts-expect-error -- an unknown key beside a known one
shape({ id: Number }).def({ id: 1, extra: 1 })

// A type argument with `undefined`, such as the type of an optional field
sees(string<Size | undefined>().isRequired).toEqualTypeOf<Size>()
sees(string<Size | undefined>().def(undefined)).toEqualTypeOf<Size | undefined>()
sees(func<OnPick | undefined>().isRequired).toEqualTypeOf<OnPick>()
sees(integer<1 | null | undefined>().isRequired).toEqualTypeOf<1 | null>()
sees(bool<boolean | undefined>()).toEqualTypeOf<boolean>()
export const objectFor = <T extends object>(): ReturnType<typeof object<T>> => object<T>()

// What the migration page lists as errors, and what it says to write
export let inferred = VueTypes.string
// @ts-expect-error -- the variable's type has a default
inferred = inferred.isRequired
export let annotated: VueTypeValidableDef<string> = VueTypes.string
annotated = annotated.isRequired

// @ts-expect-error -- the declared type does not reach through a modifier
export const outside: VueTypeShape<User> = shape({ id: Number }).def({ id: 1 })
export const inside: VueTypeShape<User> = shape<User>({ id: Number }).def({ id: 1 })

const readonlyList: VueTypeDef<readonly string[]> = arrayOf(String)
const Tags = defineComponent({ props: { list: arrayOf(String), readonlyList } })
// @ts-expect-error -- the component may change the list
h(Tags, { list: TAGS })
h(Tags, { readonlyList: TAGS })

// @ts-expect-error -- the getter of the base class has a default
export class Uncast extends VueTypes {
  static override get bool() {
    return super.bool.def(undefined)
  }
}
