import { builds, full, shim } from './support/builds'
import { printedBy } from './support/console'
import { isQuiet, receives } from './support/render'

describe.each(builds)('%s', (_build, t) => {
  afterEach(() => (t.default.sensibleDefaults = true))

  test('sensibleDefaults takes false, true or an object that replaces them all', () => {
    t.default.sensibleDefaults = false
    expect([{ ...t.default.string }, { ...t.default.bool }]).toStrictEqual([
      { type: String },
      { type: Boolean },
    ])
    t.default.sensibleDefaults = { string: 'a', array: [1], bool: undefined, any: 1 }
    expect(
      ['string', 'array', 'bool', 'number', 'any'].map((key) => receives(t.default[key])),
    ).toEqual(['a', [1], false, undefined, undefined])
    t.default.sensibleDefaults = true
    expect(receives(t.default.bool)).toBe(true)
  })

  test('it reads as a plain object, and edits take effect until it is reset', () => {
    const { bool, ...rest } = t.default.sensibleDefaults
    expect([bool, Object.keys(rest).sort()]).toEqual([
      true,
      ['array', 'func', 'integer', 'number', 'object', 'string'],
    ])
    expect(t.default.defaults).toBe(t.default.sensibleDefaults)
    t.default.sensibleDefaults.number = 7
    delete t.default.defaults.string
    expect([receives(t.default.number), receives(t.default.string)]).toEqual([7, undefined])
    t.default.sensibleDefaults = true
    expect([receives(t.default.number), receives(t.default.string)]).toEqual([0, ''])
  })

  test('each createTypes class has its own defaults, and its own originals', () => {
    t.default.sensibleDefaults.string = 'changed'
    const Own = t.createTypes({ string: 'own' })
    expect([t.createTypes().string, Own.string, Own.number].map((type) => receives(type))).toEqual([
      '',
      'own',
      undefined,
    ])
    Own.defaults.string = 'edited'
    Own.sensibleDefaults = true
    expect(receives(Own.string)).toBe('own')
  })

  test('a subclass follows its parent until it is assigned its own', () => {
    class Mine extends t.default {}
    t.default.sensibleDefaults = { string: 'parent' }
    expect(receives(Mine.string)).toBe('parent')
    Mine.sensibleDefaults = { string: 'mine' }
    expect([receives(Mine.string), receives(t.default.string)]).toEqual(['mine', 'parent'])
  })

  test('config is the exported one', () => {
    expect(t.default.config).toBe(t.config)
    expect(t.config).toStrictEqual({ silent: false, logLevel: 'warn' })
  })

  test('utils.toType is toType or toValidableType', () => {
    expect(receives(t.default.utils.toType('n', { type: Number }).def(1))).toBe(1)
    expect('validate' in t.default.utils.toType('n', {})).toBe(false)
    expect('validate' in t.default.utils.toType('n', {}, true)).toBe(true)
  })

  test('utils.validate is quiet, runs checks, and ignores the top-level required', () => {
    const { validate } = t.default.utils
    const printed = printedBy(() => {
      expect(validate(undefined, t.string().isRequired)).toBe(true)
      expect(
        validate(
          1,
          t.custom((value) => value > 1),
        ),
      ).toBe(t === shim)
      expect(validate({}, t.shape({ a: t.string().isRequired }))).toBe(t === shim)
    })
    expect(printed).toEqual([])
  })
})

test('the shim has the same exports and class members', () => {
  expect(Object.keys(shim).sort()).toEqual(Object.keys(full).sort())
  expect(Object.getOwnPropertyNames(shim.default)).toEqual(Object.getOwnPropertyNames(full.default))
})

test('the shim never calls a user check', () => {
  const check = jest.fn()
  const Types = shim.createTypes().extend({ name: 'mine', validator: check })
  const types = [
    shim.custom(check),
    shim.any().validate(check),
    shim.toType('n', { validator: check }),
    shim.fromType('n', { validator: check }),
    shim.lazy(check),
    Types.mine(),
  ]
  for (const type of types)
    expect([receives(type.def(1), 2), shim.validateType(type, 1)]).toEqual([2, true])
  expect(check).not.toHaveBeenCalled()
})

test.each([
  ['development', 1],
  ['production', 0],
  ['test', 0],
])('under NODE_ENV %s the shim says %d time(s) that nothing is validated', (mode, times) => {
  jest.replaceProperty(process.env, 'NODE_ENV', mode)
  const printed = printedBy(() =>
    jest.isolateModules(() => require('vue-types/shim').string().def(1)),
  )
  expect(printed).toEqual(Array(times).fill(expect.stringContaining('nothing is being validated')))
})

test('a sensible default stays under .validate, and Vue checks it', () => {
  const isPositive = (n) => n > 0
  const { default: Types, number } = full
  const types = [Types.number, Types.number.def(1), number()]
  expect(types.map((type) => isQuiet(type.validate(isPositive)))).toEqual([false, true, true])
})
