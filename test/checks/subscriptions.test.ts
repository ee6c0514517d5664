// When a check makes a component render again. docs/vue.md states the same.
import { full } from '../support/builds'
import { expectWarnings } from '../support/console'
import { vue3s } from '../support/vues'

const { arrayOf, custom, lazy, objectOf, oneOf, oneOfType, shape, tuple } = full

describe.each(vue3s)('Vue %s', (_version, { h, mountRoot, nextTick, reactive, readonly, ref }) => {
  /** Mounts a child that reads nothing. Gives how often parent and child have rendered. */
  function mountChild(type, data, tick = ref(0)) {
    const Child = { props: { data: type, tick: Number }, render: jest.fn(() => null) }
    const render = jest.fn(() => h(Child, { data, tick: tick.value }))
    mountRoot(render)
    return () => [render, Child.render].map(({ mock }) => mock.calls.length)
  }

  // Vue checks the first props inside the parent's effect, and later ones inside the child's.
  test.each([0, 1])(
    'after %d update(s), changing checked data renders nothing again',
    async (updates) => {
      expectWarnings(/target is readonly/)
      expectWarnings(/arrayOf - \d+ problems|custom validator check failed/)
      class Item {
        id = 1
        save() {}
      }
      const row = () => ({ numbers: { a: 1 }, item: new Item(), pair: ['a', 1] })
      const bad = { numbers: { bad: 'a' }, pair: [{}, {}], unknown: {} }
      const rows = reactive([row(), reactive(row()), readonly(row()), bad])
      const type = shape({
        numbers: objectOf(Number),
        item: shape({ id: custom(Number.isInteger), save: Function }),
        pair: tuple([oneOf(['a']), oneOfType([Number, shape({ id: Number }).isRequired])]),
      })
      const tick = ref(0)
      const counts = mountChild(arrayOf(lazy(() => type)), rows, tick)
      tick.value += updates
      await nextTick()
      expect(counts()).toEqual([1 + updates, 1 + updates])

      for (const { numbers, pair } of rows) {
        Object.assign(numbers, { a: 2, added: 1 })
        pair[0] = 'b'
      }
      rows[0].item.id = 2
      rows[0].item.save = () => {}
      rows[1].item = {}
      rows.push({})
      await nextTick()
      expect(counts()).toEqual([1 + updates, 1 + updates])

      tick.value++
      await nextTick()
      expect(counts()).toEqual([2 + updates, 2 + updates])
    },
  )

  test('reading a ref through the proxies tracks only its path', async () => {
    const data = reactive({ counted: { n: ref(1) }, plain: { n: 1 } })
    const counts = mountChild(objectOf(shape({ n: Number })), data)
    data.plain.n++
    data.plain = { n: 3 }
    await nextTick()
    expect(counts()).toEqual([1, 1])
    data.counted.n++
    await nextTick()
    expect(counts()).toEqual([2, 1])
  })
})
