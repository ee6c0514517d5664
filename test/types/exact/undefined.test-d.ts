// An explicit `undefined`, under `exactOptionalPropertyTypes`.
import { defineComponent, h } from 'vue'
import VueTypes, { createTypes, fromType, oneOf, shape, string, toType } from 'vue-types'
import { sees } from '../sees'

declare const required: boolean | undefined
declare const validator: ((value: string) => boolean) | undefined

sees(createTypes({ string: undefined }).string).toEqualTypeOf<string | undefined>()
VueTypes.sensibleDefaults = { bool: undefined }
createTypes({}).extend({ name: 'flag', type: undefined, required, default: undefined })

toType('child', { type: undefined, default: undefined })
toType<string>('text', { type: String, required, validator })
sees(fromType('text', string(), { required, validator })).toEqualTypeOf<string | undefined>()

const Card = defineComponent({
  props: {
    open: VueTypes.bool.def(undefined),
    user: shape({ id: Number }).def(() => ({})),
    rank: oneOf([1, 2]).isRequired,
  },
  setup: (props) => [props.open?.valueOf(), props.user.id, props.rank.toFixed()],
})
h(Card, { rank: 1 })
