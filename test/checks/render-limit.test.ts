// A render prints the same warning three times, and then a count.
import fc from 'fast-check'
import * as Vue from 'vue'
import { define, definitions, likelyValue } from '../properties/definitions'
import { full } from '../support/builds'
import { vues } from '../support/vues'

const { arrayOf, config, custom, integer, shape, string, validateType } = full

// Tests get every warning, so these pretend to be none.
const environment = { ...process.env }
beforeEach(() => {
  process.env.NODE_ENV = 'development'
  delete process.env.JEST_WORKER_ID
})
afterEach(() => {
  process.env = { ...environment }
  Object.assign(config, { silent: false, onWarn: undefined })
})

const [, latest] = vues.find(([version]) => version === Vue.version)

/** Returns what is printed by the end of the action's render. */
async function printedIn(action) {
  const printed = []
  for (const method of ['warn', 'error'])
    console[method].mockImplementation((text) => printed.push(text))
  action()
  await Vue.nextTick()
  const ours = printed.flatMap((text) => text.split('[VueTypes warn]: ').slice(1))
  return { ours, fromVue: printed.length - ours.length }
}

/** Renders a component for each value. `received` lists what they got. */
async function renderRows(type, values, { h, element = h, mountRoot } = latest) {
  const received = []
  const Row = {
    props: { row: type },
    created() {
      received.push(this.row)
    },
    render: () => element('p'),
  }
  const root = () =>
    element(
      'div',
      values.map((row) => h(Row, { row })),
    )
  return { ...(await printedIn(() => mountRoot(root))), received }
}

const article = shape({ id: integer(), title: string().isRequired })
const articles = Array.from({ length: 200 }, (_, id) => ({
  id,
  title: id === 137 ? null : 'a',
  minutes: 1,
}))
const counts = ({ ours, fromVue }) => [ours.length, fromVue]

test('a different problem still gets its warning, and the next render warns again', async () => {
  const first = await renderRows(article, articles)
  expect(first.ours).toEqual([
    ...Array(3).fill(expect.stringMatching(/^shape - unknown key "minutes".* in prop "row"$/)),
    expect.stringContaining('title: value "null"'),
    'shape - 196 more warnings in prop "row"',
  ])
  expect([first.fromVue, first.received]).toEqual([4, articles])
  expect(await renderRows(article, articles)).toEqual(first)
})

test('a problem behind ten repeats is found in a later row', async () => {
  const lists = Array.from({ length: 20 }, (_, index) => [
    ...Array(30).fill(1),
    index === 15 ? true : 1,
  ])
  const { ours } = await renderRows(arrayOf(String), lists)
  expect(ours.map((text) => text.includes('got Boolean'))).toEqual([
    false,
    false,
    false,
    true,
    false,
  ])
})

test('a render retries only so often, however many components share a long list', async () => {
  const check = jest.fn(() => false)
  const { ours } = await renderRows(arrayOf(custom(check)), Array(500).fill(Array(5000).fill(1)))
  expect([ours.length, check.mock.calls.length]).toEqual([4, 500 * 11 + 200_000])
})

test('props that share a validator each have their limit', async () => {
  const id = integer()
  const Row = { props: { a: id, b: id }, render: () => null }
  const root = () => articles.map(() => Vue.h(Row, { a: 0.5, b: 1.5 }))
  expect((await printedIn(() => latest.mountRoot(root))).ours.slice(6)).toEqual([
    'integer - 197 more warnings in prop "a"',
    'integer - 197 more warnings in prop "b"',
  ])
})

test.each(vues)('on Vue %s, it applies from 3.4 on', async (version, vue) => {
  const isLimited = version >= '3.4'
  expect(counts(await renderRows(integer(), Array(9).fill(0.5), vue))).toEqual(
    isLimited ? [4, 3] : [9, 9],
  )
})

test('a call by anyone but Vue keeps every warning and result', async () => {
  const type = integer()
  let own
  const Row = { props: ['row'], setup: (props) => ((own = props), () => null) }
  latest.mountRoot(() => Vue.h(Row, { row: 0.5 }))
  const calls = [
    () => type.validator(0.5),
    () => type.validator(0.5, { row: 0.5 }),
    () => type.validator(0.5, own),
    () => type.validator(0.5, Vue.reactive({ other: 1 })),
    () => validateType(type, 0.5),
    () => 'default' in type.def(0.5),
  ]
  for (const call of calls) {
    let results
    const printed = await printedIn(() => (results = Array.from({ length: 9 }, call)))
    expect([counts(printed), results]).toEqual([[9, 0], Array(9).fill(false)])
  }
})

test('onWarn gets every warning, with one argument', async () => {
  config.onWarn = jest.fn()
  expect(counts(await renderRows(article, articles))).toEqual([0, 200])
  expect(config.onWarn.mock.calls.map((args) => args.length)).toEqual(Array(200).fill(1))
})

test.each([
  ['NODE_ENV', 'test'],
  ['VITEST', 'true'],
  ['JEST_WORKER_ID', '1'],
  ['NODE_TEST_CONTEXT', 'child-v8'],
])('so does a test run with %s', async (name, value) => {
  process.env[name] = value
  expect(counts(await renderRows(article, articles))).toEqual([200, 200])
})

test('silent changes no result', async () => {
  config.silent = true
  expect(counts(await renderRows(article, articles))).toEqual([0, 4])
})

test('the late warnings of an async check are limited too', async () => {
  const { ours } = await renderRows(
    custom(async () => false),
    Array(9).fill(1),
  )
  expect(ours).toHaveLength(1)
  const late = await new Promise((resolve) => {
    const texts = []
    console.warn.mockImplementation(
      (text) => texts.push(text) && /more/.test(text) && resolve(texts),
    )
  })
  expect(late).toHaveLength(4)
})

test('it reports the same problems as the unlimited way, and components get the same props', async () => {
  // Of a problem's text, this keeps what was expected and the type of the value.
  const problemsOf = ({ ours }) =>
    new Set(
      ours
        .flatMap((text) =>
          text
            .replace(/^\w+ - /, '')
            .replace(' in prop "row"', '')
            .split('\n  '),
        )
        .filter((line) => !/^\d+ (problems|more warnings?)$/.test(line))
        .map((line) => line.replace(/^\S+: /, '').replace(/^value ".*?" should/, '')),
    )
  let suppressed = 0
  await fc.assert(
    fc.asyncProperty(
      definitions({ additions: true }),
      fc.array(likelyValue, { minLength: 1, maxLength: 6 }),
      async (node, samples) => {
        const type = shape({ value: define(full, node) })
        const rows = samples.flatMap((value) => Array(5).fill({ value }))
        const limited = await renderRows(type, rows)
        process.env.VITEST = 'true'
        const plain = await renderRows(type, rows)
        delete process.env.VITEST
        expect([problemsOf(limited), limited.received]).toEqual([problemsOf(plain), plain.received])
        const rest = Number(/(\d+) more warning/.exec(limited.ours.at(-1))?.[1] ?? 0)
        expect(limited.fromVue + rest).toBe(plain.fromVue)
        suppressed += rest
      },
    ),
    { seed: 50, numRuns: 200 },
  )
  expect(suppressed).toBeGreaterThan(500)
})

test('a validator that passes on the props that it got from Vue gets the true result', async () => {
  config.silent = true
  const reserved = full.oneOf(['admin'])
  const type = { validator: (value, props) => !reserved.validator(value, props) }
  expect(counts(await renderRows(type, Array(10).fill('bob')))).toEqual([0, 0])
})

test('warnings that were silenced are not counted', async () => {
  config.silent = true
  const rendered = renderRows(article, articles)
  config.silent = false
  expect((await rendered).ours).toEqual([])
})
