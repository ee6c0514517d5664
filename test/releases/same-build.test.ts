// Two copies of one build, as `import` and `require` load them, must act exactly as one copy does.
import fc from 'fast-check'
import { effect, reactive } from 'vue'
import {
  CHECKS,
  define,
  definitions,
  likelyCollection,
  likelyValue,
} from '../properties/definitions'
import { grammars, graphs, styles, toData } from '../properties/grammars'
import { full } from '../support/builds'
import { warningsOf } from '../support/console'
import { loadBundled, loadSameBuild, mix } from '../support/copies'
import { render } from '../support/render'
import { message } from '../support/verdicts'

const other = loadSameBuild()
const orders = fc.array(fc.constantFrom(full, other), { minLength: 2, maxLength: 5 })

test('any mix gives the same messages, with the same calls of checks', () => {
  const spies = Object.keys(CHECKS).map((name) => jest.spyOn(CHECKS, name))
  function observe(t, node, inputs) {
    for (const spy of spies) spy.mockClear()
    const type = define(t, node)
    const results = inputs.map((value) => [
      message(full.arrayOf(type), reactive([value])),
      render(type, [value]).printed,
    ])
    return { results, calls: spies.map((spy) => spy.mock.calls.length) }
  }
  const values = fc.array(fc.oneof(likelyValue, likelyCollection), { minLength: 5 })
  fc.assert(
    fc.property(definitions({ additions: true }), orders, values, (node, order, inputs) => {
      expect(observe(mix(order), node, inputs)).toEqual(observe(full, node, inputs))
    }),
    { seed: 46, numRuns: 300 },
  )
})

test.each(Object.keys(styles))('so does a recursive definition by %s', (style) => {
  function observe(t, grammar, graph) {
    let calls = 0
    const shape = (fields) => t.refine(t.shape(fields), () => ++calls)
    const counting = new Proxy(t, { get: (_, name) => (name === 'shape' ? shape : t[name]) })
    const [type] = styles[style](counting, grammar)
    return { text: message(full.arrayOf(type), toData(graph)), calls }
  }
  fc.assert(
    fc.property(grammars, graphs, orders, (grammar, graph, order) => {
      expect(observe(mix(order), grammar, graph)).toEqual(observe(full, grammar, graph))
    }),
    { seed: 47, numRuns: 100 },
  )
})

test('rows that link to their parent are each checked about once', () => {
  let calls = 0
  const node = other.shape({
    id: other.custom(() => ++calls),
    parent: other.lazy(() => node),
    children: other.arrayOf(other.lazy(() => node)),
  })
  const parent = { id: 0 }
  parent.children = Array.from({ length: 1000 }, (_, id) => ({ id, parent }))
  expect([message(full.arrayOf(node), parent.children), calls]).toEqual([true, 2001])
})

test('an async check gives its late warning', async () => {
  const late = new Promise((resolve) => {
    full.config.onWarn = (text) => text.includes('[0]') && resolve(text)
  })
  full.arrayOf(other.custom(async () => false)).validator([1])
  expect(await late).toBe('[VueTypes warn]: arrayOf - [0]: value "1" should pass its check')
  delete full.config.onWarn
})

test('a check subscribes to nothing', () => {
  const rows = reactive([{ id: 1 }])
  const check = jest.fn(() => full.arrayOf(other.shape({ id: Number })).validator(rows))
  effect(check)
  rows[0].id++
  expect(check).toHaveBeenCalledTimes(1)
})

test('a member that was bundled for production gets the full message', () => {
  expect(message(full.arrayOf(loadBundled().shape({ id: Number })), [{ id: 'a' }])).toBe(
    'arrayOf - [0].id: value "a" should be of type "Number" (got String)',
  )
})

test('a definition that never ends is stopped on a cycle', () => {
  const cycle = {}
  cycle.l = cycle.r = cycle
  function check(guest) {
    const f = () => full.shape({ l: guest.lazy(() => f()), r: guest.lazy(() => f()) })
    return message(f(), cycle)
  }
  expect(check(other)).toBe(check(full))
})

test("a default does not keep what another copy's lazy returns too early", () => {
  const later = {}
  let list
  expect(warningsOf(() => (list = full.arrayOf(other.lazy(() => later.row)).def([1])))).toEqual([])
  later.row = String
  expect(message(list, [1])).toContain('should be of type "String"')
})

test("one copy's nullable takes a function as the default of the other's func, and casts in its union", () => {
  const fn = () => 'called'
  expect(render(full.nullable(other.func()).def(fn)).value).toBe(fn)
  expect(render(other.oneOfType([full.nullable(Boolean), Number])).value).toBe(undefined)
})
