// Generic helpers and wrappers, grouped by the part of the types that they depend on.
/* eslint-disable @typescript-eslint/no-explicit-any -- Helpers use it in their constraints. */
import { expectTypeOf } from 'expect-type'
import { defineComponent, type Prop, type PropType } from 'vue'
import VueTypes, {
  any,
  array,
  arrayOf,
  bool,
  fromType,
  func,
  instanceOf,
  integer,
  nullable,
  number,
  object,
  objectOf,
  oneOf,
  oneOfType,
  shape,
  string,
  toType,
  type InferType,
  type Member,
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
const user = shape<User>({ id: Number, name: String })
declare const flag: boolean

// The value type is inferred from a validator, whatever its kind and its modifiers
declare function valueOf<T>(type: VueTypeDef<T>): T
expectTypeOf(valueOf(string())).toEqualTypeOf<string>()
expectTypeOf(valueOf(number().isRequired)).toEqualTypeOf<number>()
expectTypeOf(valueOf(VueTypes.number)).toEqualTypeOf<number>()
expectTypeOf(valueOf(string().def(null))).toEqualTypeOf<string | null>()
expectTypeOf(valueOf(oneOf(['s', 'l']).def('s'))).toEqualTypeOf<Size>()
expectTypeOf(valueOf(func<(id: number) => void>())).toEqualTypeOf<(id: number) => void>()
expectTypeOf(valueOf(user)).toEqualTypeOf<User>()
expectTypeOf(valueOf(user.loose).id).toEqualTypeOf<number>()

const listOf = <T>(item: VueTypeDef<T>) => arrayOf(item)
sees(listOf(string()).isRequired).toEqualTypeOf<string[]>()
const open = <T>(type: VueTypeShape<T>) => type.loose.isRequired
sees(open(user.isRequired)).toHaveProperty('id').toEqualTypeOf<number>()
const preset = <T>(type: VueTypeDef<T>, value: T) => ({ ...type, default: value })
sees(preset(number().isRequired, 1)).toEqualTypeOf<number>()
const named = <T>(type: VueTypeDef<T>) => fromType('named', type, { required: true })
sees(named(string())).toEqualTypeOf<string>()

type Inferred<V> = V extends VueTypeDef<infer T> ? T : never
expectTypeOf<Inferred<typeof VueTypes.string.isRequired>>().toEqualTypeOf<string>()
declare function valuesOf<P>(props: { [K in keyof P]: VueTypeDef<P[K]> }): P
expectTypeOf(valuesOf({ a: string().isRequired, b: bool() })).toEqualTypeOf<{
  a: string
  b: boolean
}>()
declare function valueOfProp<T>(prop: Prop<T>): T
expectTypeOf(valueOfProp(string().isRequired)).toEqualTypeOf<string>()

class Lists extends VueTypes {
  static list<T>(item: VueTypeDef<T>) {
    return this.arrayOf(item).def(() => [])
  }
}
sees(Lists.list(Lists.string.isRequired)).toEqualTypeOf<string[]>()

// oneOf with a generic list
const choice = <const List extends readonly string[]>(values: List) => oneOf(values).def(values[0])
sees(choice(['s', 'l'])).toEqualTypeOf<Size>()
const among = <List extends string[]>(...values: List) => oneOf(values).isRequired
sees(among('s', 'l')).toEqualTypeOf<Size>()
const withInitial = <T extends string>(values: readonly T[], first: T) => oneOf(values).def(first)
sees(withInitial(['s', 'l'], 's')).toEqualTypeOf<Size>()
const keyOf = <O extends object>(map: O) => oneOf(Object.keys(map) as (keyof O)[]).isRequired
sees(keyOf({ s: 1, l: 2 })).toEqualTypeOf<Size>()
export const declaredChoice = <T>(values: readonly T[]): VueTypeDef<T> => oneOf(values)
export const choices = <T extends string>(values: T[]): VueTypeDef<T[]> => arrayOf(oneOf(values))
// Vue casts an absent prop to `false`, and the caller of a helper still learns that.
const anyChoice = <T>(values: readonly T[]) => oneOf(values)
sees(anyChoice([true, 'auto'] as const)).toEqualTypeOf<boolean | 'auto'>()

// Unions and shapes of a generic member
const oneOrMany = <T>(type: VueTypeDef<T>) => oneOfType([type, arrayOf(type)]).def(() => [])
sees(oneOrMany(string())).toEqualTypeOf<string | string[]>()
const orNull = <T>(type: VueTypeDef<T>) => oneOfType([type, nullable()]).isRequired
sees(orNull(string())).toEqualTypeOf<string | null>()
const responsive = <T>(type: VueTypeDef<T>) => oneOfType([type, shape({ sm: type })]).isRequired
sees(responsive(integer())).toEqualTypeOf<number | { sm?: number }>()
const option = <T>(value: VueTypeDef<T>) => shape<{ value: T }>({ value }).isRequired
sees(option(integer())).toEqualTypeOf<{ value: number }>()

// Generic defaults
const made = <T extends object>(make: () => T) => object<T>().def(make)
sees(made((): User => ({ id: 1 }))).toEqualTypeOf<User>()
const maybeMade = <T extends object>(make?: () => T) => object<T>().def(make)
sees(maybeMade<User>()).toEqualTypeOf<User | undefined>()
const madeOrNull = <T extends object>(make: () => T | null) => object<T>().def(make)
sees(madeOrNull<User>(() => null)).toEqualTypeOf<User | null>()
const withValue = <T>(type: VueTypeDef<T>, value: T) => type.def(value)
sees(withValue(string(), 'a')).toEqualTypeOf<string>()
const withPart = <T extends object>(type: VueTypeShape<T>, part: Partial<T>) => type.def(() => part)
sees(withPart(user, { name: 'a' })).toEqualTypeOf<User>()
export const looseWith = <T extends object>(type: VueTypeShape<T>, value: T) =>
  type.loose.def(() => value)
// @ts-expect-error -- a factory of another type
export const wrongFactory = <T>(make: () => string) => any<T>().def(make)

// Modifiers keep the value type of their receiver
const required = <V extends VueTypeDef<any>>(type: V) => type.isRequired
sees(required(string())).toEqualTypeOf<string>()
const unset = <V extends VueTypeDef<any>>(type: V) => type.def(undefined)
sees(unset(VueTypes.string)).toEqualTypeOf<string | undefined>()
const defaulted = <V extends VueTypeDef<any>>(type: V, value: InferType<V>) => type.def(value)
sees(defaulted(string(), 'a')).toEqualTypeOf<string>()
export const chained = <V extends VueTypeValidableDef<string>>(type: V): VueTypeDef<string> =>
  type.isRequired.validate((value) => value !== '').def('a')
export const opened = <V extends VueTypeShape<User>>(type: V): VueTypeLooseShape<User> =>
  type.isRequired.loose
declare function notInferred<V>(type: V): NoInfer<V>
sees(notInferred(integer()).def(1)).toEqualTypeOf<number>()
sees(notInferred(user).isRequired).toEqualTypeOf<User>()

// Modifiers on a union of validators
sees((flag ? string().isRequired : string()).def('a')).toEqualTypeOf<string>()
sees((flag ? integer() : number()).def(1)).toEqualTypeOf<number>()
export const byName = (name: 'string' | 'number' | 'bool') => VueTypes[name].def(undefined)

// Generic constructors
const fresh = <T extends object>(Class: new () => T) => instanceOf(Class).def(() => new Class())
sees(fresh(AbortController)).toEqualTypeOf<AbortController>()
export const instance = <C extends new (...args: any[]) => any>(
  Class: C,
): VueTypeDef<InstanceType<C>> => instanceOf(Class)
export const typed = <T>(type: PropType<T>): VueTypeDef<T> => toType('typed', { type })
const listOfType = <T>(type: PropType<T>) => arrayOf({ type }).isRequired
sees(listOfType(Object as PropType<User>)).toEqualTypeOf<User[]>()

// A function may stand in for a container
export class Containers extends VueTypes {
  static override arrayOf = (member: Member): VueTypeDef<any[]> => arrayOf(member)
}
export const requiredObjectOf: typeof objectOf = (member) => objectOf(member).isRequired
export const anyList = <M extends Member>(member: M): VueTypeDef<InferType<M>[]> => arrayOf(member)
sees([String].map(arrayOf)[0].isRequired).toEqualTypeOf<string[]>()

// A generic component
export const makeList = <T extends object>() =>
  defineComponent({
    props: { items: array<T>().isRequired, title: string().def('a') },
    setup: (props) => [props.items.length, props.title.trim()],
  })

// A sample that a helper gets first does not narrow a container.
const withSample = <T>(_sample: T, type: VueTypeDef<T>) => type.isRequired
sees(withSample([], arrayOf(String))).toEqualTypeOf<string[]>()
sees(withSample([1], arrayOf([String, Number]))).toEqualTypeOf<(string | number)[]>()
sees(withSample({ a: 1 }, VueTypes.objectOf(Number))).toEqualTypeOf<Record<string, number>>()

// The check of a nullable `toType` need not handle `null`.
VueTypes.utils.toType<string | null>('text', { type: String, validator: (text) => text.length > 0 })
