import { builds, full } from '../support/builds'
import { warningsOf } from '../support/console'
import { receives } from '../support/render'
import { message, testVerdicts } from '../support/verdicts'
import { vue3s } from '../support/vues'

const { createTypes, custom, integer, lazy, mapOf, setOf, shape, string } = full
const mapFrom = (object) => new Map(Object.entries(object))

testVerdicts([
  [
    'setOf',
    (t) => t.setOf(t.integer()),
    [new Set(), new Set([1, null])],
    [new Set([0.5]), [1], new Map(), new WeakSet()],
  ],
  [
    'mapOf',
    (t) => t.default.mapOf(String, t.integer().isRequired),
    [new Map(), mapFrom({ a: 1 })],
    [mapFrom({ a: null }), new Map([[1, 1]]), { a: 1 }, new Set()],
  ],
])

const row = shape({ id: Number })

test.each([
  [setOf(row), new Set([{ id: 1 }, { id: 'a' }]), 'setOf - [1].id: value "a"'],
  [mapOf(String, row), mapFrom({ first: { id: 'a' } }), 'mapOf - ["first"].id: value "a"'],
  [mapOf(Number, String), new Map([[7, 1]]), 'mapOf - [7]: value "1"'],
  [mapOf(String, null), new Map([[7, 1]]), 'mapOf - [7](key): value "7"'],
  [mapOf(row, null), new Map([[{ id: 'a' }, 1]]), 'mapOf - [{id}](key).id: value "a"'],
  [setOf(String), new Set(Array(100).keys()), 'setOf - 100 problems'],
])('the path of the bad entry, case %#', (type, value, start) => {
  expect(message(type, value).slice(0, start.length)).toBe(start)
})

test('a set may hold itself', () => {
  const type = setOf(lazy(() => type))
  const set = new Set()
  expect(message(type, set.add(set))).toBe(true)
})

describe.each(vue3s)('Vue %s', (_version, Vue) => {
  const { h, mountRoot, nextTick, reactive, readonly, ref, shallowReactive } = Vue

  test('the result is that for the value that the component sees', () => {
    const set = new Set([{ id: 1 }, { id: ref(1) }])
    const map = new Map([[{ id: ref(1) }, { id: ref(2) }]])
    for (const [type, value] of [
      [setOf(row), set],
      [mapOf(row, row), map],
    ]) {
      expect([message(type, reactive(value)), message(type, readonly(value))]).toEqual([true, true])
      expect(message(shape({ value: type }), reactive({ value }))).toBe(true)
      expect(message(type, value)).toContain('it is a ref')
      // Vue 3.0 keeps one proxy of each object for `reactive` and `shallowReactive` together.
      expect(message(type, shallowReactive(new value.constructor(value)))).toContain('it is a ref')
    }
    expect(message(setOf(Number), reactive(new Set([ref(1)])))).toContain('it is a ref')
  })

  test('a user check gets the proxies that the component gets', () => {
    const map = reactive(
      new Map([
        [{}, {}],
        [{}, {}],
      ]),
    )
    const check = jest.fn(() => true)
    message(mapOf(custom(check), custom(check)), map)
    const seen = [...map].flat()
    expect(check.mock.calls.map(([value]) => seen.indexOf(value))).toEqual([0, 1, 2, 3])
  })

  test('changing a checked collection renders nothing again', async () => {
    const data = reactive({ ids: new Set([1]), rows: mapFrom({ a: { id: 1 } }) })
    const props = { data: shape({ ids: setOf(Number), rows: mapOf(String, row) }) }
    const render = jest.fn(() => h({ props, render: () => null }, { data }))
    mountRoot(render)
    data.ids.add(2)
    data.rows.get('a').id++
    data.rows.clear()
    await nextTick()
    expect(render).toHaveBeenCalledTimes(1)
  })
})

describe.each(builds)('%s', (_build, t) => {
  const ids = () => t.setOf(Object)

  test.each([
    ['setOf', ids(), new Set([{ id: 1 }])],
    ['mapOf', t.mapOf(String, Object), mapFrom({ a: { id: 1 } })],
    ['fromType', t.fromType('ids', ids()), new Set([{ id: 1 }])],
    ['extend', t.createTypes().extend({ name: 'ids', type: ids() }).ids(), new Set([{ id: 1 }])],
  ])('each component gets its own copy of the default of %s', (_label, type, value) => {
    type.def(value)
    const all = [value, receives(type), receives(type)]
    expect(all).toEqual([value, value, value])
    expect(new Set(all.flatMap((one) => [one, ...one.values()])).size).toBe(6)
  })

  test('instanceOf still shares its default, as in 7.0', () => {
    const value = new Set()
    expect(receives(t.instanceOf(Set).def(value))).toBe(value)
  })

  test.each(['setOf', 'mapOf'])("a project's own %s replaces ours", (name) => {
    const Types = t.createTypes().extend({ name, getter: true, type: Number })
    expect(Types[name].type).toBe(Number)
    expect(t.default[name]).toBe(t[name])
  })
})

test('an invalid default is not set', () => {
  const type = setOf(integer())
  expect(warningsOf(() => type.def(new Set([0.5])))).toEqual([
    expect.stringContaining('invalid default value: [0]'),
  ])
  expect(type).not.toHaveProperty('default')
})

test('a missing member is named', () => {
  expect(warningsOf(() => createTypes().mapOf(string()))).toEqual([
    'member "value" is not a type: "undefined"',
  ])
})

test('a check of a Set or a Map stops after eleven problems, unless it has to warn', () => {
  const items = Array.from({ length: 100 }, (_, index) => index)
  const refuse = jest.fn(() => false)
  const cases = [
    [full.setOf(full.custom(refuse)), new Set(items)],
    [full.mapOf(Number, full.custom(refuse)), new Map(items.entries())],
  ]
  for (const [type, value] of cases) {
    refuse.mockClear()
    expect(full.default.utils.validate(value, type)).toBe(false)
    expect(refuse).toHaveBeenCalledTimes(11)
  }
})
