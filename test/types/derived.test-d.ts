import { expectTypeOf } from 'expect-type'
import { defineComponent } from 'vue'
import {
  arrayOf,
  bool,
  createTypes,
  fromType,
  func,
  integer,
  nullable,
  object,
  omit,
  oneOf,
  oneOfType,
  optional,
  partial,
  pick,
  refine,
  shape,
  string,
} from 'vue-types'
import type { InferType, VueTypeDef, VueTypeLooseShape, VueTypeShape } from 'vue-types'
import { sees } from './sees'

const article = shape({
  id: integer().isRequired,
  title: string().isRequired,
  bio: nullable(String).isRequired,
  tags: optional(arrayOf(String)),
})
interface Article {
  id: number
  title: string
  bio: string | null
  tags?: string[]
}
sees(article.isRequired).toEqualTypeOf<Article>()

sees(pick(article, ['id', 'tags']).isRequired).toEqualTypeOf<Pick<Article, 'id' | 'tags'>>()
sees(omit(article, ['id']).isRequired).toEqualTypeOf<Omit<Article, 'id'>>()
sees(partial(omit(article, ['id'])).isRequired).toEqualTypeOf<Partial<Omit<Article, 'id'>>>()
// @ts-expect-error -- no such field
pick(article, ['author'])
// @ts-expect-error -- no such field, although the shape is loose
omit(article.loose, ['author'])
// @ts-expect-error -- no shape
partial(string())

// Of the source's modifiers, only `.loose` carries over.
sees(pick(article.isRequired, ['id'])).toEqualTypeOf<{ id: number } | undefined>()
sees(pick(article.def(null), ['id'])).toEqualTypeOf<{ id: number } | undefined>()
sees(pick(refine(article, Boolean), ['id']).def({ id: 1 })).toEqualTypeOf<{ id: number }>()
export const loose = pick(article.loose.isRequired, ['id'])
expectTypeOf<InferType<typeof loose>['id']>().toEqualTypeOf<number>()
expectTypeOf<InferType<typeof loose>['other']>().toBeAny()

// The fields of a result make another shape.
const form = shape({ ...partial(pick(article, ['id', 'bio'])).fields, isDirty: bool().isRequired })
sees(form.isRequired).toEqualTypeOf<{ id?: number; bio?: string | null; isDirty: boolean }>()

// The keys stay exact where the context expects a member.
defineComponent({
  props: {
    rows: arrayOf(pick(article, ['id'])).isRequired,
    row: pick(article, ['id', 'bio']),
    rest: nullable(omit(article, ['bio', 'tags'])),
  },
  setup(props) {
    expectTypeOf(props.rows).toEqualTypeOf<{ id: number }[]>()
    expectTypeOf(props.row).toEqualTypeOf<Pick<Article, 'id' | 'bio'> | undefined>()
    expectTypeOf(props.rest).toEqualTypeOf<Pick<Article, 'id' | 'title'> | null | undefined>()
  },
})

// A source may be declared by its type.
declare const declared: VueTypeShape<Article>
expectTypeOf(pick(declared, ['id'])).toEqualTypeOf<VueTypeShape<{ id: number }>>()
expectTypeOf(pick(declared.loose, ['id'])).toEqualTypeOf<VueTypeLooseShape<{ id: number }>>()
sees(shape({ ...omit(declared, ['id']).fields }).isRequired).toEqualTypeOf<Omit<Article, 'id'>>()

sees(optional(string().isRequired)).toEqualTypeOf<string | undefined>()
sees(optional(string().def('a')).validate((text) => text.length > 0)).toEqualTypeOf<string>()
sees(optional({ type: Number, required: true })).toEqualTypeOf<number | undefined>()
sees(optional(Boolean)).toEqualTypeOf<boolean>()
optional(article.isRequired).loose.def({ id: 1, more: 1 })

sees(nullable(Boolean)).toEqualTypeOf<boolean | null | undefined>()
sees(nullable(article.isRequired)).toEqualTypeOf<Article | null>()
sees(nullable(String).def(null)).toEqualTypeOf<string | null>()
sees(oneOfType([String, nullable()]).isRequired).toEqualTypeOf<string | null>()
// @ts-expect-error -- the call is missing
arrayOf(nullable)

sees(fromType('name', String).isRequired).toEqualTypeOf<string>()
sees(fromType('id', [String, Number]).isRequired).toEqualTypeOf<string | number>()

// `nullable` keeps the default, the modifiers and the fields of its member.
sees(nullable(oneOf(['s', 'm']).def('m'))).toEqualTypeOf<'s' | 'm' | null>()
sees(nullable(string().def('a')).def(undefined)).toEqualTypeOf<string | null | undefined>()
sees(nullable(bool())).toEqualTypeOf<boolean | null | undefined>()
sees(nullable(bool()).def(true)).toEqualTypeOf<boolean | null>()
sees(nullable(func<() => number>()).def(() => 1)).toEqualTypeOf<(() => number) | null>()
sees(nullable({ type: Number, default: 1 })).toEqualTypeOf<number | null>()
sees(pick(nullable(article), ['id']).isRequired).toEqualTypeOf<{ id: number }>()
sees(nullable(article).fields.id).toEqualTypeOf<number>()
nullable(string()).validate((text) => text.length > 0)
nullable(article).loose.def({ id: 1, more: 1 })
expectTypeOf<null>().toExtend<InferType<ReturnType<typeof looseOrNull>>>()
export const looseOrNull = () => nullable(article).loose
export const orNull = <T>(type: VueTypeDef<T>): VueTypeDef<T | null> => nullable(type)
export const declaredOrNull: VueTypeDef<Article | null> = nullable(article)

sees(partial(article, ['id', 'tags']).isRequired).toEqualTypeOf<{
  id?: number
  title: string
  bio: string | null
  tags?: string[]
}>()
sees(partial(article, ['id']).fields.id).toEqualTypeOf<number | undefined>()
sees(partial(article, ['id']).fields.title).toEqualTypeOf<string>()
// @ts-expect-error -- no such field
partial(article, ['author'])

// The named fields of a type with an index signature keep their types.
interface Row {
  id: number
  name: string
  [key: string]: unknown
}
export const row = omit(shape<Row>({ id: Number, name: String }).loose, ['id'])
expectTypeOf<InferType<typeof row>['name']>().toEqualTypeOf<string>()

// The fields of a shape that is declared by its type are props.
defineComponent({
  props: shape<Article>(article.fields).fields,
  setup(props) {
    expectTypeOf(props.id).toEqualTypeOf<number>()
    expectTypeOf(props.bio).toEqualTypeOf<string | null>()
    expectTypeOf(props.tags).toEqualTypeOf<string[] | undefined>()
  },
})

/* eslint-disable @typescript-eslint/no-explicit-any -- Helpers use it in their constraints. */
export const anyShapes: VueTypeShape<any>[] = [shape({ name: String }), article, declared]
export const anyLoose: VueTypeLooseShape<any> = article.loose
const required = <S extends VueTypeShape<any>>(type: S) => type.isRequired
sees(required(article)).toEqualTypeOf<Article>()

// A Boolean tag narrows a union. Only a whole prop that may be absent is cast to `false`.
export const reply = oneOfType([
  shape({ ok: oneOf([true] as const).isRequired, data: string().isRequired }),
  shape({ ok: oneOf([false] as const).isRequired, error: integer().isRequired }),
])
export const read = (one: InferType<typeof reply>) => (one.ok ? one.data : one.error)
sees(oneOf([true]).isRequired).toEqualTypeOf<true>()
sees(oneOf([true, 'auto'])).toEqualTypeOf<boolean | 'auto'>()
sees(oneOf([true, 'auto']).def('auto')).toEqualTypeOf<true | 'auto'>()
sees(fromType('mine', oneOf([true, 'auto']))).toEqualTypeOf<boolean | 'auto'>()
sees(refine(oneOf([true, 'auto']), Boolean)).toEqualTypeOf<boolean | 'auto'>()
sees(arrayOf(oneOf([true])).isRequired).toEqualTypeOf<true[]>()
sees(oneOfType([oneOf([true, 'auto']), Number])).toEqualTypeOf<boolean | 'auto' | number>()
sees(
  createTypes().extend({ name: 'mode', getter: true, type: oneOf([true, 'auto']) }).mode,
).toEqualTypeOf<boolean | 'auto'>()

// The wrappers work in generic helpers.
export const draftOf = <T extends object>(v: VueTypeShape<T>): VueTypeDef<Partial<T>> => partial(v)
export const drafts = [article, article].map(partial)
sees(drafts[0].isRequired).toEqualTypeOf<Partial<Article>>()
sees(partial<typeof article>(article).isRequired).toEqualTypeOf<Partial<Article>>()
export const withoutId = <T extends { id: number }>(
  v: VueTypeShape<T>,
): VueTypeDef<Omit<T, 'id'>> => omit(v, ['id'])
export const pageOf = <T>(v: VueTypeDef<T>): VueTypeDef<{ items: T[]; next: T | null }> =>
  shape({ items: arrayOf(v).isRequired, next: nullable(v).isRequired })
export const componentOf = <T>(v: VueTypeDef<T>) =>
  defineComponent({
    props: { item: nullable(v).isRequired },
    setup: (props) => ({ seen: props.item satisfies T | null }),
  })
export const presetOrNull = <T>(v: VueTypeDef<T>, value: T): VueTypeDef<T | null> =>
  nullable(v.def(value)).isRequired
export const anyOrNull = <V extends VueTypeDef<any>>(v: V) => nullable(v).isRequired
sees(anyOrNull(string())).toEqualTypeOf<string | null>()
export const shapeOrNull = <T>(v: VueTypeShape<T>): VueTypeDef<T | null> => nullable(v)
export const made = <T extends object>(make: () => T): VueTypeDef<T> =>
  fromType('made', object<T>().def(make))
export const choice = <T extends string>(list: T[]): VueTypeDef<T> =>
  fromType('choice', oneOf(list))
export const named = <V extends VueTypeDef<any>>(v: V): VueTypeDef<InferType<V>> =>
  fromType('named', v)
