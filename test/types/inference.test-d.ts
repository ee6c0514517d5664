import { type } from 'arktype'
import { expectTypeOf } from 'expect-type'
import * as v from 'valibot'
import type { Prop, PropType } from 'vue'
import VueTypes, {
  any,
  array,
  arrayOf,
  bigint,
  bool,
  custom,
  fromType,
  func,
  instanceOf,
  integer,
  lazy,
  mapOf,
  nullable,
  number,
  object,
  objectOf,
  oneOf,
  oneOfType,
  schema,
  setOf,
  shape,
  string,
  symbol,
  toType,
  toValidableType,
  tuple,
  validateType,
  type InferType,
  type VueTypeDef,
  type VueTypeLooseShape,
  type VueTypeShape,
  type VueTypeValidableDef,
} from 'vue-types'
import * as shim from 'vue-types/shim'
import { z } from 'zod'
import { sees } from './sees'

interface User {
  id: number
  name?: string
}
enum Tone {
  Calm = 'calm',
  Loud = 'loud',
}

// Natives and modifiers
sees(string()).toEqualTypeOf<string | undefined>()
sees(string().isRequired).toEqualTypeOf<string>()
sees(string().def('a')).toEqualTypeOf<string>()
sees(string().def(() => 'a')).toEqualTypeOf<string>()
sees(string().def('a').def(undefined)).toEqualTypeOf<string | undefined>()
sees(string().def('a' as string | undefined)).toEqualTypeOf<string | undefined>()
sees(string().def(null)).toEqualTypeOf<string | null>()
sees(string().def('a').validate(Boolean)).toEqualTypeOf<string>()
sees(string().isRequired.validate(Boolean).def('a')).toEqualTypeOf<string>()
sees(VueTypes.string).toEqualTypeOf<string>()
sees(VueTypes.string.def(undefined)).toEqualTypeOf<string | undefined>()
sees(VueTypes.string.isRequired.def(undefined)).toEqualTypeOf<string>()
sees(bool()).toEqualTypeOf<boolean>()
sees(bool().def(undefined)).toEqualTypeOf<boolean | undefined>()
sees(VueTypes.bool.def(false)).toEqualTypeOf<boolean>()
sees(integer().def(1)).toEqualTypeOf<number>()
sees(bigint().isRequired).toEqualTypeOf<bigint>()
sees(VueTypes.bigint).toEqualTypeOf<bigint | undefined>()
sees(symbol().isRequired).toEqualTypeOf<symbol>()
sees(array().def([])).toEqualTypeOf<unknown[]>()
sees(any()).toBeAny()
sees({ ...number().def(1) }).toEqualTypeOf<number>()

// Explicit type arguments
sees(any<unknown>()).toBeUnknown()
sees(any<unknown>().def(1)).toBeUnknown()
sees(array<string>().isRequired).toEqualTypeOf<string[]>()
sees(func<(e: Event) => void>().isRequired).toEqualTypeOf<(e: Event) => void>()
sees(func<(e: Event) => void>().def((e) => e.type)).toEqualTypeOf<(e: Event) => void>()
sees(number<1 | 2>().def(1)).toEqualTypeOf<1 | 2>()
sees(integer<1 | 2>()).toEqualTypeOf<1 | 2 | undefined>()
sees(object<User>().isRequired).toEqualTypeOf<User>()
sees(string<Tone>().def(Tone.Calm)).toEqualTypeOf<Tone>()
sees(oneOf<Tone>([Tone.Calm]).isRequired).toEqualTypeOf<Tone>()
sees(oneOfType<string | User>([String, Object]).isRequired).toEqualTypeOf<string | User>()
sees(shape<User>({ id: integer().isRequired, name: String }).isRequired).toEqualTypeOf<User>()
sees(custom<string>((value) => value.length > 0).isRequired).toEqualTypeOf<string>()

// Unions
sees(oneOf(['a', 'b']).isRequired).toEqualTypeOf<'a' | 'b'>()
sees(oneOf(['a', 1] as const).def(1)).toEqualTypeOf<'a' | 1>()
sees(oneOf(['a', null])).toEqualTypeOf<'a' | null | undefined>()
sees(oneOf([true, false, 'auto'])).toEqualTypeOf<boolean | 'auto'>()
sees(oneOfType([Number, oneOf(['auto']), nullable()]).isRequired).toEqualTypeOf<
  number | 'auto' | null
>()
sees(oneOfType([String, Number])).toEqualTypeOf<string | number | undefined>()
sees(oneOfType([Boolean, String])).toEqualTypeOf<boolean | string>()
sees(oneOfType([bool(), String])).toEqualTypeOf<boolean | string>()
sees(oneOfType([String, null]).isRequired).toEqualTypeOf<string | null>()
sees(oneOfType([Boolean, nullable()])).toEqualTypeOf<boolean | null | undefined>()
sees(oneOfType([String, arrayOf(String)]).def([])).toEqualTypeOf<string | string[]>()
sees(oneOfType([String, Function]).isRequired).not.toBeAny()
sees(oneOfType([String, nullable()]).isRequired.def(null)).toEqualTypeOf<string | null>()

// Shapes
const user = shape({ id: integer().isRequired, name: String })
type Plain = { id: number; name?: string }
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Open = { [key: string]: any; id: number; name?: string }
sees(user.isRequired).toEqualTypeOf<Plain>()
sees(user.def({ name: 'partial' })).toEqualTypeOf<Plain>()
sees(user.def(null)).toEqualTypeOf<Plain | null>()
sees(user.loose).toEqualTypeOf<Open | undefined>()
sees(user.loose.isRequired).toEqualTypeOf<Open>()
sees(user.isRequired.loose).toEqualTypeOf<Open>()
sees(user.def({ id: 1 }).loose).toEqualTypeOf<Open>()
sees(user.loose.def({ id: 1, extra: true })).toEqualTypeOf<Open>()
sees(shape({ ...user.fields, role: string().isRequired }).isRequired).toEqualTypeOf<{
  id: number
  name?: string
  role: string
}>()
expectTypeOf(user.loose.isRequired.fields.name).toEqualTypeOf<StringConstructor>()
sees(
  shape({
    at: { type: Date, required: true },
    either: [String, Number],
    flag: bool(),
    text: VueTypes.string,
    owner: Object as PropType<User>,
  }).isRequired,
).toEqualTypeOf<{
  at: Date
  either?: string | number
  flag?: boolean
  text?: string
  owner?: User
}>()

// Other composites
class Money {
  private constructor(readonly cents: number) {}
}
sees(arrayOf(user).isRequired).toEqualTypeOf<Plain[]>()
sees(arrayOf(arrayOf(oneOf([1, 2]))).def([])).toEqualTypeOf<(1 | 2)[][]>()
sees(arrayOf(string()).isRequired).toEqualTypeOf<string[]>()
sees(objectOf(Number).isRequired).toEqualTypeOf<Record<string, number>>()
sees(instanceOf(Date).isRequired).toEqualTypeOf<Date>()
sees(instanceOf(Money).isRequired).toEqualTypeOf<Money>()
sees(tuple([Number, string()]).def([0, ''])).toEqualTypeOf<[number, string]>()
sees(VueTypes.shape({ at: VueTypes.tuple([Number]).isRequired }).isRequired).toEqualTypeOf<{
  at: [number]
}>()
sees(schema(z.string().transform(Number)).isRequired).toEqualTypeOf<string>()
sees(schema(v.object({ mail: v.string() })).isRequired).toEqualTypeOf<{ mail: string }>()
sees(arrayOf(schema(type('number'))).isRequired).toEqualTypeOf<number[]>()

interface Tree {
  label: string
  children?: Tree[]
}
const tree: VueTypeShape<Tree> = shape({
  label: string().isRequired,
  children: arrayOf(lazy(() => tree)),
})
sees(tree.isRequired).toEqualTypeOf<Tree>()
sees(shape({ ...tree.fields, open: Boolean }).isRequired).toEqualTypeOf<{
  label: string
  children?: Tree[]
  open?: boolean
}>()

// Derived validators
sees(
  fromType('n', number())
    .validate((value) => value > 0)
    .def(1),
).toEqualTypeOf<number>()
sees(fromType('n', number().isRequired)).toEqualTypeOf<number>()
sees(fromType('n', number().isRequired, { required: false })).toEqualTypeOf<number | undefined>()
sees(
  fromType('n', number(), { required: true, validator: (value) => value > 0 }),
).toEqualTypeOf<number>()
sees(fromType('n', number(), { default: 1 })).toEqualTypeOf<number>()
sees(fromType('admin', user).loose.isRequired).toEqualTypeOf<Open>()
sees(toType('n', { type: Number })).toEqualTypeOf<number | undefined>()
sees(
  toType('n', { type: Number, required: true, validator: (value) => value > 0 }),
).toEqualTypeOf<number>()
sees(toType<User>('user', { type: Object }).isRequired).toEqualTypeOf<User>()
sees(toValidableType('d', { type: Date }).validate((date) => date.getDay() > 0)).toEqualTypeOf<
  Date | undefined
>()

// The parameter of .validate, and where .validate exists
string().validate((value) => expectTypeOf(value).toEqualTypeOf<string>())
expectTypeOf(integer()).not.toHaveProperty('validate')
expectTypeOf(symbol().isRequired).not.toHaveProperty('validate')
expectTypeOf(user.def({})).not.toHaveProperty('validate')
expectTypeOf(fromType('n', integer())).not.toHaveProperty('validate')
expectTypeOf(nullable()).not.toHaveProperty('def')
expectTypeOf(string()).not.toHaveProperty('loose')

// @ts-expect-error -- a wrong default
string().def(1)
// @ts-expect-error -- not one of the values
oneOf(['a', 'b']).def('c')
// @ts-expect-error -- a wrong factory
arrayOf(Number).def(() => ['a'])
// @ts-expect-error -- an unknown key
user.def({ extra: 1 })
// @ts-expect-error -- null for a required prop
string().isRequired.def(null)
// @ts-expect-error -- a wrong default in the options
fromType('n', number(), { default: 'a' })
// @ts-expect-error -- no type
shape({ count: 1 })
// @ts-expect-error -- a field of another type
shape<User>({ id: String })
// @ts-expect-error -- a bare schema
arrayOf(z.string())

// The exported types
expectTypeOf<InferType<typeof user>>().toEqualTypeOf<Plain>()
expectTypeOf(string().def('a').isRequired).toExtend<VueTypeValidableDef<string>>()
expectTypeOf(VueTypes.string).toExtend<VueTypeDef<string>>()
expectTypeOf(user.isRequired).toExtend<VueTypeShape<User>>()
expectTypeOf(user.loose).toExtend<VueTypeLooseShape<User>>()
export const anyValidators: VueTypeDef[] = [string(), user, user.loose, oneOf([1]), bool(), func()]
export const generic = <T extends object>(value: T): VueTypeValidableDef<T> =>
  object<T>().def(value)
expectTypeOf(validateType(String, 1)).toEqualTypeOf<boolean>()
expectTypeOf(validateType(String, 1, true)).toEqualTypeOf<true | string>()
expectTypeOf(shim.shape).toEqualTypeOf(shape)

// Code that names the types itself
const SIZES = ['s', 'l'] as const
sees(oneOf<typeof SIZES>(SIZES).isRequired).toEqualTypeOf<'s' | 'l'>()
sees(oneOfType<string | User>([string(), object()]).isRequired).toEqualTypeOf<string | User>()
type Exact = { tone: Tone; tags: string[]; owner: User; rank: 1 | 2 }
sees(
  shape<Exact>({ tone: string(), tags: array(), owner: object(), rank: integer() }).isRequired,
).toEqualTypeOf<Exact>()
sees(
  shape<Exact>({ tone: String, tags: Array, owner: Object, rank: Number }).isRequired,
).toEqualTypeOf<Exact>()
// @ts-expect-error -- a nested shape of another type
shape<{ owner: User }>({ owner: shape({ id: string().isRequired }) })
export const asVueProp: Prop<string> = string().def('a')

// Natives that may be null
sees(object<User | null>().isRequired).toEqualTypeOf<User | null>()
sees(object<User | null>().def(null)).toEqualTypeOf<User | null>()
sees(string<Tone | null>()).toEqualTypeOf<Tone | null | undefined>()
sees(number<number | null>().def(1)).toEqualTypeOf<number | null>()
sees(integer<number | null>().def(1)).toEqualTypeOf<number | null>()
sees(bigint<bigint | null>().def(null)).toEqualTypeOf<bigint | null>()
sees(bool<boolean | null>().def(null)).toEqualTypeOf<boolean | null>()
sees(symbol<symbol | null>().def(null)).toEqualTypeOf<symbol | null>()
sees(func<(() => void) | null>().def(null)).toEqualTypeOf<(() => void) | null>()
sees(func<(() => void) | null>().def(() => {})).toEqualTypeOf<(() => void) | null>()
object<User | null>().validate((user) => user.id > 0)
// @ts-expect-error -- no object
object<string | null>()

expectTypeOf<InferType<ReturnType<typeof string>>>().toEqualTypeOf<string>()
expectTypeOf<InferType<ReturnType<typeof bool>>>().toEqualTypeOf<boolean>()
expectTypeOf<InferType<ReturnType<typeof integer>>>().toEqualTypeOf<number>()

// A declared type narrows a validator, but cannot turn it into another
// @ts-expect-error -- no number
export const notNumber: VueTypeDef<number> = string()
// @ts-expect-error -- it takes numbers too
export const notOnlyText: VueTypeDef<string> = oneOfType([String, Number])
// @ts-expect-error -- a field of another type
export const notUser: VueTypeShape<User> = shape({ id: String })
// @ts-expect-error -- no number
export const notNumeric: VueTypeDef<number> = toType('n', { type: String })
// @ts-expect-error -- no list of strings
oneOfType<string | string[]>([String, Array<number>])
export const textOr = <T>(): VueTypeDef<T | string> => string()
export const unionOf = <T>(type: VueTypeDef<T>): VueTypeDef<T | string> => oneOfType([type, String])

// Models
const model = <T>(ref: { value: T }) => expectTypeOf(ref.value)
model(defineModel('name', string().isRequired)).toEqualTypeOf<string>()
model(defineModel(string().isRequired)).toEqualTypeOf<string>()
model(defineModel('name', string())).toEqualTypeOf<string | undefined>()
model(defineModel('name', string().def('a'))).toEqualTypeOf<string>()
model(defineModel('name', VueTypes.string)).toEqualTypeOf<string>()
model(defineModel('page', integer().isRequired)).toEqualTypeOf<number>()
model(defineModel('open', bool())).toEqualTypeOf<boolean>()
model(defineModel('open', bool().isRequired)).toEqualTypeOf<boolean>()
model(defineModel('size', oneOf(['s', 'l']).def('s'))).toEqualTypeOf<'s' | 'l'>()
model(defineModel('width', oneOfType([String, Number]).isRequired)).toEqualTypeOf<string | number>()
model(defineModel('user', user.isRequired)).toEqualTypeOf<Plain>()
model(defineModel('user', user.def({ id: 1 }))).toEqualTypeOf<Plain>()
model(defineModel('user', object<User | null>().def(null))).toEqualTypeOf<User | null>()
model(defineModel('tags', arrayOf(String).def([]))).toEqualTypeOf<string[]>()
model(defineModel('at', instanceOf(Date).isRequired)).toEqualTypeOf<Date>()

// A validator for a narrower type
export const widened: VueTypeDef<string | string[] | User>[] = [
  string().def('a'),
  array<string>().def([]),
  object<User>().isRequired,
]

// Collections
sees(setOf(integer()).def(new Set())).toEqualTypeOf<Set<number>>()
sees(mapOf(String, user).isRequired).toEqualTypeOf<Map<string, Plain>>()
sees(VueTypes.setOf(oneOf(['a']))).toEqualTypeOf<Set<'a'> | undefined>()
sees(VueTypes.mapOf(Number, Date).def(new Map())).toEqualTypeOf<Map<number, Date>>()
sees(shape({ ids: VueTypes.setOf(Number) }).isRequired).toEqualTypeOf<{ ids?: Set<number> }>()
// @ts-expect-error -- a wrong default
setOf(Number).def(new Set(['a']))
// @ts-expect-error -- no member for the values
VueTypes.mapOf(String)

// Messages, errors and async checks
number().validate(
  (value) => value > 0 || new Error('negative'),
  (value) => value.toFixed(),
)
sees(
  custom(
    async (text: string) => !text,
    (text) => text.trim(),
  ).isRequired,
).toEqualTypeOf<string>()
fromType('n', number(), { validator: (value) => value > 0 || new Error('negative') })
// @ts-expect-error -- a string would pass
number().validate((value) => value > 0 || 'negative')
