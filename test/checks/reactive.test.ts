import {
  computed,
  createApp,
  customRef,
  h,
  markRaw,
  nextTick,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowReadonly,
  shallowRef,
  toRef,
} from 'vue'
import { full } from '../support/builds'
import { mount } from '../support/render'
import { message } from '../support/verdicts'

const { arrayOf, custom, integer, lazy, objectOf, oneOf, oneOfType, shape, tuple } = full

const wrappers = {
  plain: (value) => value,
  reactive,
  readonly,
  shallowReactive,
  shallowReadonly,
  markRaw,
  frozen: Object.freeze,
  'readonly of reactive': (value) => readonly(reactive(value)),
  'readonly of shallowReactive': (value) => readonly(shallowReactive(value)),
  'shallowReadonly of reactive': (value) => shallowReadonly(reactive(value)),
}
const inners = { ...wrappers, ref, shallowRef, computed: (value) => computed(() => value) }

describe.each(Object.entries(wrappers))('inside %s', (_outer, outer) => {
  test.each(Object.entries(inners))(
    '%s gets the verdict on what the component sees',
    (_inner, inner) => {
      const data = outer({ box: inner({ count: ref(1) }), list: [ref(1)] })
      const type = shape({ box: shape({ count: integer().isRequired }).loose }).loose
      expect(message(type, data) === true).toBe(data.box.count === 1)
      expect(message(shape({ list: arrayOf(Number) }).loose, data)).toContain('list[0]')
    },
  )

  test('a user check gets the very value that the component sees', () => {
    const data = outer({ rows: [{ item: {} }, { item: ref({}) }], refs: [ref(1)] })
    const check = jest.fn(() => true)
    const type = shape({
      rows: arrayOf(objectOf(oneOfType([String, custom(check)]))),
      refs: tuple([custom(check)]),
    })
    mount({ data: type, other: Number }, { data, other: 1 })
    const [first, second, third] = check.mock.calls
    expect(first[0]).toBe(data.rows[0].item)
    expect(second[0]).toBe(data.rows[1].item)
    expect(third[0].value).toBe(1)
    expect(first[1].other).toBe(1)
    expect(Object.getOwnPropertySymbols(data)).toEqual([])
  })
})

test('a getter sees the refs beside it unwrapped', () => {
  class Cart {
    count = ref(2)
    get double() {
      return this.count * 2
    }
  }
  expect(message(arrayOf(shape({ double: oneOf([4]) }).loose), reactive([new Cart()]))).toBe(true)
})

// Vue checks the first props inside the parent's effect, and later ones inside the child's.
test.each([0, 1])(
  'after %d update(s), changing checked data renders nothing again',
  async (updates) => {
    const source = reactive({ a: 1, b: 1, c: 1 })
    let notify
    const counted = customRef(
      (track, trigger) => ((notify = trigger), { get: () => (track(), 1), set() {} }),
    )
    const row = () => ({
      plain: 1,
      ref: ref(1),
      computed: computed(() => source.a),
      linked: toRef(source, 'b'),
      counted,
      get getter() {
        return source.c
      },
    })
    const rows = reactive([
      { numbers: row(), item: {} },
      reactive({ numbers: row() }),
      { numbers: { bad: 'a' } },
    ])
    const locked = { count: ref(1) }
    const tick = ref(0)
    const check = jest.fn(() => true)
    const Child = {
      props: {
        rows: arrayOf(lazy(() => shape({ numbers: objectOf(Number), item: custom(check) }))),
        locked: shape({ count: Number }),
        tick: Number,
      },
      render: jest.fn(() => null),
    }
    const render = jest.fn(() => h(Child, { rows, locked: readonly(locked), tick: tick.value }))
    createApp({ render }).mount(document.createElement('div'))
    tick.value += updates
    await nextTick()
    const counts = () => [render, Child.render, check].map(({ mock }) => mock.calls.length)
    expect(counts()).toEqual(Array(3).fill(1 + updates))

    for (const { numbers } of rows) Object.assign(numbers, { plain: 2, ref: 2, added: 1 })
    Object.assign(source, { a: 2, b: 2, c: 2 })
    notify()
    locked.count.value++
    rows[0].item = {}
    rows.push({})
    await nextTick()
    expect(counts()).toEqual(Array(3).fill(1 + updates))

    tick.value++
    await nextTick()
    expect(counts()).toEqual(Array(3).fill(2 + updates))
  },
)

test('a ref in readonly data subscribes to nothing, before any reactive data has been checked', async () => {
  let fresh
  jest.isolateModules(() => (fresh = require('vue-types')))
  const count = ref(1)
  const Child = { props: { data: fresh.shape({ count: Number }) }, render: () => null }
  const render = jest.fn(() => h(Child, { data: readonly({ count }) }))
  createApp({ render }).mount(document.createElement('div'))
  count.value++
  await nextTick()
  expect(render).toHaveBeenCalledTimes(1)
})
