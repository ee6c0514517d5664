import { expectTypeOf } from 'expect-type'
import { defineComponent } from 'vue'
import {
  arrayOf,
  bool,
  fromType,
  integer,
  nullable,
  omit,
  oneOfType,
  optional,
  partial,
  pick,
  refine,
  shape,
  string,
} from 'vue-types'
import type { InferType, VueTypeLooseShape, VueTypeShape } from 'vue-types'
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
