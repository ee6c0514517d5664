// Each of these defaults must give exactly one error. A directive would hide a second one.
import { defineComponent } from 'vue'
import { shape, string } from 'vue-types'

defineComponent({ props: { title: string().def(1) } })
defineComponent({ props: { user: shape({ id: Number }).isRequired.def({ id: 'a' }) } })
