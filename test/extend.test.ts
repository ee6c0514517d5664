import { builds, full } from './support/builds'
import { isQuiet, mount, receives } from './support/render'
import { testVerdicts } from './support/verdicts'

const extended = (t, definition) => t.createTypes().extend({ name: 'mine', ...definition })

testVerdicts([
  [
    'a getter',
    (t) => extended(t, { getter: true, type: Number, validator: (v) => v < 0 }).mine,
    [-1],
    [1, 'a'],
  ],
  [
    'a method',
    (t) => extended(t, { type: String, validator: (max, v) => v.length <= max }).mine(2),
    ['ab'],
    ['abc'],
  ],
  [
    'a parent',
    (t) => extended(t, { type: t.integer(), validator: (min, v) => v >= min }).mine(2),
    [2],
    [1, 2.5],
  ],
  ['a parent alone', (t) => extended(t, { getter: true, type: t.integer() }).mine, [2], [2.5]],
  [
    '.validate beside both checks',
    (t) =>
      extended(t, {
        getter: true,
        validate: true,
        type: t.integer(),
        validator: (v) => v > 0,
      }).mine.validate((v) => v < 5),
    [1],
    [0, 1.5, 5],
  ],
  [
    'a loose shape that replaces its .validate',
    (t) =>
      extended(t, { getter: true, validate: true, type: t.shape({ a: Number }) })
        .mine.validate(() => false)
        .loose.validate((v) => v.b),
    [{ b: 1 }],
    [{ a: 1 }, { a: 'a', b: 1 }],
  ],
])

describe.each(builds)('%s', (_build, t) => {
  test('adds a list to that class alone, and returns the class', () => {
    class Mine extends t.createTypes() {}
    expect(Mine.extend([{ name: 'a', getter: true }, { name: 'b' }])).toBe(Mine)
    expect(Mine.a).not.toBe(Mine.a)
    expect(Mine.b()).not.toBe(Mine.b())
    expect(Mine.b()._vueTypes_name).toBe('b')
    expect('a' in Object.getPrototypeOf(Mine)).toBe(false)
  })

  test('keeps other options as given', () => {
    expect(receives(extended(t, { getter: true, type: Number, default: 3 }).mine)).toBe(3)
    const flag = extended(t, { getter: true, type: Boolean, default: undefined }).mine
    expect({ ...flag }).toStrictEqual({ type: Boolean, default: undefined })
    expect(receives(flag)).toBeUndefined()
  })

  test("inherits a parent's options, but .validate only on request", () => {
    const type = t.string().def('a').isRequired
    expect({ ...extended(t, { type, required: false }).mine() }).toEqual({
      type: String,
      default: 'a',
      required: false,
    })
    expect('validate' in extended(t, { type }).mine()).toBe(false)
    expect('validate' in extended(t, { type, validate: true }).mine()).toBe(true)
  })

  test.each(['bigint', 'lazy', 'schema', 'tuple'])("a project's own %s replaces ours", (name) => {
    expect(receives(t.createTypes().extend({ name, getter: true, default: 1 })[name])).toBe(1)
    expect(receives(class extends t.default {}.extend({ name, default: 2 })[name]())).toBe(2)
  })
})

test("the constructor check runs first, then the definition's, then the parent's", () => {
  const calls = []
  const type = full.number().validate((...args) => calls.push(['parent', ...args]))
  const mine = extended(full, { type, validator: (...args) => calls.push(['own', ...args]) }).mine(
    'argument',
  )
  expect(isQuiet(mine, 'a')).toBe(false)
  mount({ mine }, { mine: 1 })
  expect(calls).toEqual([
    ['own', 'argument', 1, { mine: 1 }],
    ['parent', 1, { mine: 1 }],
  ])
})

test.each(['string', 'shape', 'extend', 'name', 'mine', 'tuple'])(
  'the taken name %s throws',
  (name) => {
    const Types = full.createTypes().extend([{ name: 'mine' }, { name: 'tuple' }])
    expect(() => Types.extend({ name })).toThrow(
      new TypeError(`[VueTypes error]: extend expects a free name: type "${name}" already defined`),
    )
  },
)

test.each([[{}], [{ name: '' }], [[{ getter: true }]], [undefined]])(
  '%j needs a name',
  (definition) => {
    expect(() => full.createTypes().extend(definition)).toThrow(
      'extend expects a definition with a name',
    )
  },
)

test('extensions keep their own checks if their definition is changed later', () => {
  const Types = full.createTypes()
  const definition = { name: 'even', getter: true, validator: (value) => value % 2 === 0 }
  Types.extend(definition)
  Types.extend(Object.assign(definition, { name: 'odd', validator: (value) => value % 2 === 1 }))
  expect([Types.even, Types.odd].map((type) => Types.utils.validate(2, type))).toEqual([
    true,
    false,
  ])
})
