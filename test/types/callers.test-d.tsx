import { expectTypeOf } from 'expect-type'
import { defineComponent, h } from 'vue'
import { defineComponent as defineVue2Component } from 'vue2'
import VueTypes, {
  any,
  array,
  arrayOf,
  bool,
  func,
  integer,
  nullable,
  oneOf,
  oneOfType,
  shape,
  string,
} from 'vue-types'

const Card = defineComponent({
  props: {
    title: VueTypes.string.isRequired,
    flag: bool().isRequired,
    open: bool(),
    size: oneOf(['s', 'l']).def('s'),
    note: string(),
    list: array(),
    anything: any(),
    owner: shape({ id: integer().isRequired }).loose,
  },
  setup(props) {
    expectTypeOf(props.size).toEqualTypeOf<'s' | 'l'>()
    expectTypeOf(props.note).toEqualTypeOf<string | undefined>()
    expectTypeOf(props.list).toEqualTypeOf<unknown[] | undefined>()
    expectTypeOf(props.anything).toBeAny()
  },
})

interface Owner {
  id: number
  mail: string
}
declare const owner: Owner

h(Card, { title: 'a', flag: true, owner })
// @ts-expect-error -- a sensible default does not excuse a required prop
h(Card, { flag: true })
// @ts-expect-error -- nor does Boolean casting
h(Card, { title: 'a' })
// @ts-expect-error -- a wrong value
h(Card, { title: 'a', flag: true, size: 'xl' })

export const good = <Card title="a" flag size="l" owner={{ id: 1, other: 2 }} />
// @ts-expect-error -- a wrong field
export const wrong = <Card title="a" flag owner={{ id: '1' }} />
// @ts-expect-error -- a missing prop
export const missing = <Card flag />

defineVue2Component({
  props: {
    title: VueTypes.string,
    note: string().validate((value) => value !== ''),
    open: bool(),
    onPick: func<(id: number) => void>().isRequired,
    width: oneOfType([Number, oneOf(['auto']), nullable()]).isRequired,
    rows: arrayOf(shape({ id: integer().isRequired })).def([]),
  },
  setup(props) {
    expectTypeOf(props.title).toEqualTypeOf<string>()
    expectTypeOf(props.note).toEqualTypeOf<string | undefined>()
    expectTypeOf(props.open).toEqualTypeOf<boolean>()
    expectTypeOf(props.onPick).toEqualTypeOf<(id: number) => void>()
    expectTypeOf(props.width).toEqualTypeOf<number | 'auto' | null>()
    expectTypeOf(props.rows).toEqualTypeOf<{ id: number }[]>()
  },
})
