import { builds, full, shim } from '../support/builds'
import { expectWarnings, warningsOf } from '../support/console'
import { isQuiet, mount, receives, render } from '../support/render'

describe.each(builds)('%s', (_build, t) => {
  test('a validator shows only the options that Vue reads', () => {
    expect({ ...t.number().def(10) }).toStrictEqual({ type: Number, default: 10 })
    const keys = []
    for (const key in t.shape({}).loose.isRequired) keys.push(key)
    expect(keys).toEqual(['type', 'validator', 'required'])
  })

  test('it can be spread and written to', () => {
    expect(receives({ ...t.integer(), default: 2 })).toBe(2)
    const type = t.default.bool
    type.default = undefined
    expect(receives(type)).toBeUndefined()
  })

  test('.isRequired is a copy that keeps the default', () => {
    const shared = t.string().def('a')
    expect(render(shared.isRequired)).toEqual({
      value: 'a',
      printed: [expect.stringContaining('Missing required prop')],
    })
    expect(isQuiet(shared)).toBe(true)
    expect(shared.isRequired._vueTypes_name).toBe('string')
  })

  test('.loose is a copy, in any order with the other modifiers', () => {
    const strict = t.shape({ a: Number })
    expect(strict.loose).not.toBe(strict)
    for (const type of [strict.loose.isRequired, strict.isRequired.loose]) {
      expect([type.required, isQuiet(type, { b: 1 })]).toEqual([true, true])
    }
    expect(receives(t.shape({ a: Number }).def({ a: 1 }).loose)).toEqual({ a: 1 })
    expect(receives(strict.loose.def({ b: 1 }))).toEqual({ b: 1 })
    expect(isQuiet(strict, { b: 1 })).toBe(t === shim)
  })

  test('.def and .validate work in place', () => {
    const type = t.string()
    expect(type.validate(() => true)).toBe(type)
    expect(type.def('a')).toBe(type)
    expect(warningsOf(() => expect(type.def(1)).toBe(type))).toHaveLength(t === full ? 1 : 0)
    expect(
      receives(
        t
          .string()
          .validate(() => true)
          .def('a'),
      ),
    ).toBe('a')
  })

  test('.def takes null, and sets a function as it is', () => {
    const make = () => 'made'
    expect(receives(t.string().def(null))).toBeNull()
    expect(t.number().def(make).default).toBe(make)
    expect(receives(t.string().def(make))).toBe('made')
    expect(receives(t.func().def(make))).toBe(make)
    expect(receives(t.oneOfType([Function, String]).def(make))).toBe('made')
  })

  test('.def(undefined) removes the default, or stops Boolean casting', () => {
    expect(Object.keys(t.default.string.def(undefined))).toEqual(['type'])
    for (const type of [t.bool(), t.default.bool, t.oneOfType([String, Boolean])]) {
      expect(Object.keys(type.def(undefined))).toContain('default')
      expect(receives(type)).toBeUndefined()
    }
  })

  test('a default is set when its check needs the other props', () => {
    const value = t
      .number()
      .validate((value, props) => value <= props.max)
      .def(1)
    expect(mount({ value, max: Number }, { max: 5 }).value).toBe(1)
  })
})

test.each([
  ['a wrong type', () => full.string().def('a').def(1), 'a'],
  [
    'a failed check',
    () =>
      full
        .number()
        .validate((value) => value > 0)
        .def(0),
    undefined,
  ],
  ['a bad field', () => full.shape({ a: Number }).def({ a: 'a' }), undefined],
  ['null when required', () => full.string().isRequired.def(null), undefined],
])('.def refuses %s, and says so', (_label, define, kept) => {
  let type
  expect(warningsOf(() => (type = define()))).toEqual([
    expect.stringContaining('invalid default value'),
  ])
  expect(render(type).value).toBe(kept)
})

test('.validate replaces an earlier one, on a copy too, and gets the other props', () => {
  const check = jest.fn(() => true)
  const original = full.number().validate(() => false)
  const value = original.isRequired.validate(check)
  expect(warningsOf(() => mount({ value, max: Number }, { value: 1, max: 2 }))).toEqual([])
  expect(check.mock.calls).toEqual([[1, { value: 1, max: 2 }]])
  expect(isQuiet(original, 1)).toBe(false)
})

test('`validator` works unbound, on any value', () => {
  expectWarnings(/^\[VueTypes warn\]/)
  const define = (t) => [
    t.integer(),
    t.symbol(),
    t.shape({}),
    t.arrayOf(null),
    t.objectOf(null),
    t.tuple([]),
    t.oneOf([1]),
    t.oneOfType([Date]),
  ]
  for (const value of [undefined, null, 'a', () => {}]) {
    for (const { validator } of define(full)) expect(validator(value)).toBe(false)
    for (const { validator } of define(shim)) expect(validator(value)).toBe(true)
  }
})
