import { createApp, createSSRApp, defineAsyncComponent, h, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { full, shim } from '../support/builds'
import { vue3s } from '../support/vues'

const { config, createTypes, custom, groupWarnings, integer, oneOf, shape, validateType } = full

const order = shape({ id: Number, title: String })
const componentWith = (props, name = 'OrderRow') => ({ name, props, render: () => null })
const OrderRow = componentWith({ order })
const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const badRow = (index) => ({ order: { id: String(index) } })

const FIRST = '[VueTypes warn]: shape - id: value "0" should be of type "Number" (got String)'
const COUNT = '[VueTypes warn]: 199 more like it in prop "order" of <OrderRow>'

let printed
beforeEach(() => {
  jest.useFakeTimers()
  printed = []
  for (const level of ['warn', 'error'])
    console[level].mockImplementation((...args) => printed.push(args.join('')))
})
afterEach(() => {
  jest.useRealTimers()
  Object.assign(config, { silent: false, logLevel: 'warn', onWarn: undefined })
})

function mount(render, { plugin = groupWarnings, warnHandler = undefined } = {}) {
  const app = createApp({ name: 'OrderList', render })
  app.config.warnHandler = warnHandler
  if (plugin) app.use(plugin)
  app.mount(document.createElement('div'))
}

const mountRows = (Row, propsAt, options?) =>
  mount(() => times(200, (index) => h(Row, propsAt(index))), options)

async function allPrinted() {
  await jest.runAllTimersAsync()
  return printed
}

const Vue2 = require('vue2')
const mounters = [
  ...vue3s.map(([version, Vue]) => [
    version,
    (Row, propsAt) =>
      Vue.createApp({ render: () => times(200, (index) => Vue.h(Row, propsAt(index))) })
        .use(groupWarnings)
        .mount(document.createElement('div')),
  ]),
  [
    Vue2.version,
    (Row, propsAt) =>
      new (Vue2.use(groupWarnings))({
        render: (h) =>
          h(
            'div',
            times(200, (index) => h(Row, { props: propsAt(index) })),
          ),
      }).$mount(),
  ],
]

describe.each(mounters)(
  'on Vue %s, 200 rows give one message and a count',
  (_version, mountAll) => {
    test('for a bad field', async () => {
      mountAll(OrderRow, badRow)
      expect(printed).toEqual([expect.stringMatching(/in prop "order"\n[^]*<OrderRow>/)])
      expect(await allPrinted()).toEqual([expect.stringContaining(FIRST), COUNT])
    })

    test.each([
      ['a wrong type', { order: Number }, (index) => ({ order: `${index}` }), 'type check failed'],
      ['a missing prop', { order: integer().isRequired }, () => ({}), 'Missing required prop'],
      ['a plain validator', { order: { validator: () => false } }, badRow, 'custom validator'],
    ])('for %s', async (_label, props, propsAt, words) => {
      mountAll(componentWith(props), propsAt)
      expect(await allPrinted()).toEqual([expect.stringMatching(`^.Vue warn.: .*${words}`), COUNT])
    })
  },
)

test('the message has the prop and the trace', () => {
  mount(() => h(OrderRow, badRow(0)))
  expect(printed).toEqual([`${FIRST} in prop "order"\n  at <OrderRow>\n  at <OrderList>`])
})

test('rows that load one by one are grouped', async () => {
  const load = (index) => new Promise((resolve) => setTimeout(resolve, 10 * index, OrderRow))
  const rows = times(200, (index) => defineAsyncComponent(() => load(index)))
  mount(() => rows.map((Row, index) => h(Row, badRow(index))))
  expect(await allPrinted()).toEqual([expect.stringContaining(FIRST), COUNT])
})

test('a row that keeps rendering gets a count every ten seconds, and is printed again after a pause', async () => {
  const tick = ref(0)
  mount(() => h(OrderRow, badRow(tick.value)))
  for (let turn = 0; turn < 150; turn++) {
    tick.value++
    await jest.advanceTimersByTimeAsync(100)
  }
  expect(printed).toHaveLength(2)
  await jest.advanceTimersByTimeAsync(1000)
  const counts = printed.slice(1).map((text) => Number(/(\d+) more/.exec(text)[1]))
  expect([counts.length, counts[0] + counts[1], jest.getTimerCount()]).toEqual([2, 150, 0])
  tick.value = 0
  await nextTick()
  expect(printed[3]).toContain(FIRST)
})

describe('each cause gets its own message', () => {
  const size = oneOf(['s'])
  const Button = componentWith({ size, other: size, order, count: Number }, 'Button')
  const Avatar = componentWith({ size }, 'Avatar')
  const Toolbar = { name: 'Toolbar', render: () => h(Button, { size: 'x' }) }

  test.each([
    ['component', { size: 'x' }, () => h(Avatar, { size: 'x' })],
    ['parent', { size: 'x' }, () => h(Toolbar)],
    ['prop', { size: 'x' }, () => h(Button, { other: 'x' })],
    ['refused value', { size: 'x' }, () => h(Button, { size: 'y' })],
    ['field', badRow(0), () => h(Button, { order: { title: 1 } })],
    ['further field', badRow(0), () => h(Button, { order: { id: '0', title: 1 } })],
    ['type of a field', badRow(0), () => h(Button, { order: { id: true } })],
    ['type of a prop', { count: '1' }, () => h(Button, { count: true })],
  ])('another %s', async (_label, props, renderOther) => {
    mount(() => [...times(5, () => h(Button, props)), renderOther()])
    expect(printed).toHaveLength(2)
    // The count comes after the other message, so it says which one it belongs to.
    const words = printed[0].split('\n')[0].replace(/^.*?: /, '')
    expect((await allPrinted()).slice(2)).toEqual([expect.stringMatching(/: 4 more like it/)])
    expect(printed[2]).toContain(`<Button>: ${words}`)
  })
})

test('unnamed components that expect different types each get their message', () => {
  const [First, Second] = [Number, Boolean].map((p) => ({ props: { p }, render: () => null }))
  mount(() => [h(First, { p: 'a' }), h(Second, { p: 'a' })])
  expect(printed).toHaveLength(2)
})

test('other warnings of Vue are printed with their trace, and never grouped', async () => {
  mount(() => times(3, () => h({ name: 'Empty' })))
  const warning =
    /^\[Vue warn]: Component is missing template[^]*\n {2}at <Empty>\n {2}at <OrderList>$/
  expect(await allPrinted()).toEqual(times(3, () => expect.stringMatching(warning)))
})

test("a value in Vue's line is escaped", () => {
  mount(() => h(componentWith({ count: Number }), { count: '\x1b[2J\nforged' }))
  expect(printed[0]).toContain(String.raw`"\u001b[2J\nforged"`)
})

describe('no warning is lost', () => {
  test('of validateType, or of a direct call', async () => {
    mount(() => null)
    times(3, () => validateType(order, { id: '0' }))
    expect(printed).toHaveLength(3)
    expect(times(3, () => order.validator({ id: '0' }))).toEqual([false, false, false])
    await Promise.resolve()
    expect(printed).toEqual(times(6, () => FIRST))
  })

  test('of an async check', async () => {
    const Row = componentWith({ id: custom(async () => false) })
    mount(() => times(3, (id) => h(Row, { id })))
    expect((await allPrinted()).filter((text) => /should pass/.test(text))).toHaveLength(3)
  })

  test('of an app without the plugin', async () => {
    mount(() => null)
    mountRows(OrderRow, badRow, { plugin: null })
    expect(await allPrinted()).toHaveLength(400)
  })

  test('of a second app with the plugin', async () => {
    times(2, () => mountRows(OrderRow, badRow))
    expect((await allPrinted()).slice(2)).toEqual([COUNT, COUNT])
  })

  test('if the next line of Vue is about another prop', async () => {
    const lenient = { validator: (value, props) => order.validator(value, props) || true }
    const Row = componentWith({ order: lenient, other: { validator: () => false } })
    mount(() => h(Row, { ...badRow(0), other: 1 }))
    expect(await allPrinted()).toEqual([
      `${FIRST} in prop "order"`,
      expect.stringContaining('check failed for prop "other"'),
    ])
  })
})

describe('settings', () => {
  test("an existing warnHandler gets every line of Vue's, in place of the console", async () => {
    const [without, withPlugin] = [jest.fn(), jest.fn()]
    const propsAt = (index) => (index < 200 - 1 ? badRow(index) : { order: 1 })
    mountRows(OrderRow, propsAt, { plugin: null, warnHandler: without })
    await allPrinted()
    printed.length = 0
    mountRows(OrderRow, propsAt, { warnHandler: withPlugin })
    const texts = (handler) => handler.mock.calls.map((args) => args.slice(0, 3))
    expect(texts(withPlugin)).toEqual(texts(without))
    expect(await allPrinted()).toEqual([
      expect.stringContaining(FIRST),
      COUNT.replace('199', '198'),
    ])
  })

  test('onWarn gets every warning of ours', async () => {
    config.onWarn = jest.fn()
    mountRows(OrderRow, badRow)
    expect(await allPrinted()).toEqual([expect.stringContaining('custom validator'), COUNT])
    expect(config.onWarn).toHaveBeenCalledTimes(200)
  })

  test("silent leaves only Vue's lines", async () => {
    config.silent = true
    mountRows(OrderRow, badRow)
    expect(await allPrinted()).toEqual(times(200, () => expect.stringMatching(/^\[Vue warn/)))
  })

  test('logLevel applies to the message and the count', async () => {
    const info = jest.spyOn(console, 'info').mockImplementation(() => {})
    config.logLevel = 'info'
    mountRows(OrderRow, badRow)
    expect(await allPrinted()).toEqual([])
    expect(info.mock.calls).toEqual([[expect.stringContaining(FIRST)], [COUNT]])
  })
})

test('each request on a server is grouped, and leaves no timer behind', async () => {
  const render = () => times(200, (index) => h(OrderRow, badRow(index)))
  await renderToString(createSSRApp({ render }).use(groupWarnings))
  await jest.advanceTimersByTimeAsync(1000)
  expect([printed, jest.getTimerCount()]).toEqual([[expect.stringContaining(FIRST), COUNT], 0])
})

test("the shim's plugin does nothing", () => {
  expect(createApp({}).use(shim.groupWarnings).config.warnHandler).toBeUndefined()
})

test('its name is free for extend', () => {
  const Types = createTypes().extend({ name: 'groupWarnings', getter: true, type: String })
  expect(Types.groupWarnings.type).toBe(String)
})
