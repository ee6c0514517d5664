// A check does nothing to the user's data.
import { proxy, subscribe } from 'valtio/vanilla'
import { full } from '../support/builds'
import { message } from '../support/verdicts'
import { vue3s, vues } from '../support/vues'
import { wrappersOf } from '../support/wrappers'

const { arrayOf, custom, lazy, objectOf, schema, shape } = full

const anySchema = { '~standard': { validate: (value) => ({ value }) } }

const WRITES = ['set', 'defineProperty', 'deleteProperty', 'setPrototypeOf', 'preventExtensions']

function recordingWrites(writes) {
  const record = (trap) => [trap, (...args) => (writes.push(trap), Reflect[trap](...args))]
  return (object) => new Proxy(object, Object.fromEntries(WRITES.map(record)))
}

describe.each(vues)('Vue %s', (_version, Vue) => {
  test.each(Object.entries(wrappersOf(Vue)))('no write reaches data inside %s', (_name, wrap) => {
    const writes = []
    const watched = recordingWrites(writes)
    const row = watched({ item: watched({}), other: watched({}), bad: watched({ n: 'a' }) })
    const data = wrap(watched({ rows: watched([row]) }))
    // Vue 2 writes a mark on its first read of a readonly object, as it would for the component.
    JSON.stringify(data)
    writes.length = 0

    const check = jest.fn(() => true)
    const fields = { item: custom(check), other: schema(anySchema), bad: objectOf(Number) }
    const type = shape({ rows: arrayOf(lazy(() => shape(fields))) })
    expect(message(type, data)).toContain('rows[0].bad.n')
    expect(check).toHaveBeenCalledTimes(1)
    expect(writes).toEqual([])
  })

  test('a checked array still works', () => {
    const list = Vue.ref([1, 2, 3]).value
    const Child = { props: { list: arrayOf(Number) }, render: () => null }
    Vue.mountRoot(() => Vue.h(Child, { list }))
    expect([list.pop(), list.push(4), [...list]]).toEqual([3, 3, [1, 2, 4]])
  })
})

test.each(vue3s)(
  'on Vue %s, the subscribers of a Valtio store are not notified',
  (_version, Vue) => {
    const store = proxy({ user: { name: 'a' } })
    const listener = jest.fn()
    subscribe(store, listener, true)
    const type = shape({ user: custom((user) => user.name === 'a') })
    expect(message(type, Vue.ref(store).value)).toBe(true)
    expect(listener).not.toHaveBeenCalled()
    store.user.name = 'b'
    expect(listener).toHaveBeenCalledTimes(1)
  },
)
