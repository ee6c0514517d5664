import { builds, full } from '../support/builds'
import { receives } from '../support/render'
import { message, testVerdicts } from '../support/verdicts'

class Point {
  x = 1
}
class Circle {
  get radius() {
    return 2
  }
}
class Tagged {
  x = 1
  get [Symbol.toStringTag]() {
    return 'Tagged'
  }
}
const builtIns = [
  [],
  new Map(),
  new Set(),
  new Date(),
  /a/,
  Promise.resolve(),
  new Error(),
  new Uint8Array(),
  Object('a'),
  [].values(),
  (function* () {})(),
]
const user = (t) => t.shape({ id: t.integer().isRequired, name: String })

testVerdicts([
  [
    'instanceOf',
    (t) => t.instanceOf(Point),
    [new Point(), new (class extends Point {})()],
    [{ x: 1 }, Point],
  ],
  [
    'arrayOf a constructor',
    (t) => t.arrayOf(Number),
    [[], [1, null, undefined], new Array(3)],
    [[1, '2'], {}, 'a'],
  ],
  [
    'arrayOf a required member',
    (t) => t.arrayOf(t.number().isRequired),
    [[1]],
    [[null], new Array(1)],
  ],
  ['arrayOf a list', (t) => t.arrayOf([String, Date]), [['a', new Date()]], [[1]]],
  ['arrayOf null', (t) => t.arrayOf(null), [[1, 'a']], [1]],
  ['arrayOf Object', (t) => t.arrayOf(Object), [[{}, new Date()]], [[[]], [() => {}]]],
  [
    'arrayOf options',
    (t) => t.arrayOf({ type: [Number, null], required: true }),
    [[1, null]],
    [[undefined]],
  ],
  [
    'arrayOf a check without a type',
    (t) => t.arrayOf({ validator: (v) => v > 1 }),
    [[2, null]],
    [[1]],
  ],
  ['arrayOf type: true', (t) => t.arrayOf({ type: true, validator: (v) => v > 1 }), [[2]], [[1]]],
  ['arrayOf a spread validator', (t) => t.arrayOf({ ...t.integer() }), [[1]], [[1.5]]],
  [
    'objectOf',
    (t) => t.objectOf(Number),
    [{}, { a: 1, b: null }, new Point(), new Tagged(), Object.create({ inherited: 'a' })],
    [{ a: '1' }, ...builtIns],
  ],
  [
    'tuple',
    (t) => t.tuple([Number, t.string().isRequired]),
    [
      [1, 'a'],
      [null, 'a'],
    ],
    [[1], [1, 'a', 2], ['a', 1], [1, null], {}],
  ],
  ['an empty tuple', (t) => t.tuple([]), [[]], [[1]]],
  [
    'shape',
    user,
    [{ id: 1 }, { name: 'a', id: 1 }, { id: 1, name: null }],
    [{}, { id: null }, { id: 1, name: 2 }, { name: 2, id: 1 }, { id: 1, other: undefined }],
  ],
  [
    'a loose shape',
    (t) => user(t).loose,
    [{ other: 1, id: 1 }],
    [{ other: 1 }, { id: 1, name: 1 }],
  ],
  [
    'a loose shape keeps its inner shapes strict',
    (t) => t.shape({ user: user(t) }).loose,
    [{ other: 1 }],
    [{ user: { id: 1, other: 1 } }],
  ],
  [
    'a shape and built-ins',
    (t) => t.shape({}).loose,
    [new Point(), new Tagged(), Object.create(null)],
    builtIns,
  ],
  [
    'a shape and getters',
    (t) => t.shape({ radius: t.number().isRequired }),
    [new Circle()],
    [new Point()],
  ],
  [
    'a shape and a getter of the wrong type',
    (t) => t.shape({ radius: String }),
    [{}],
    [new Circle()],
  ],
  [
    'a shape and inherited names',
    (t) => t.shape({ constructor: String, toString: Number }),
    [{}, new Circle(), { constructor: 'a' }],
    [{ toString: 'a' }],
  ],
  [
    'a required inherited name',
    (t) => t.shape({ toString: t.func().isRequired }),
    [{ toString() {} }],
    [{}],
  ],
  [
    'a shape and unknown inherited names',
    (t) => t.shape({}),
    [{}],
    [{ constructor: 1 }, JSON.parse('{"__proto__":1}')],
  ],
  [
    'a field named __proto__',
    (t) => t.shape({ ['__proto__']: Number }),
    [{}, JSON.parse('{"__proto__":1}')],
    [JSON.parse('{"__proto__":"a"}')],
  ],
  ['a required any field', (t) => t.shape({ a: t.any().isRequired }), [{ a: null }], [{}]],
  [
    'a props map as fields',
    (t) => t.shape({ a: [String, Number], b: null, c: { type: Date, required: true } }),
    [{ a: 1, b: 2, c: new Date() }],
    [{ a: 1 }],
  ],
  ['custom', (t) => t.custom((value) => value > 1), [2, null], [1]],
])

test('no user check sees null or undefined in an optional member', () => {
  const check = jest.fn(() => false)
  expect(
    message(full.shape({ a: full.custom(check), b: full.arrayOf(full.custom(check)) }), {
      a: null,
      b: [undefined],
    }),
  ).toBe(true)
  expect(check).not.toHaveBeenCalled()
})

describe.each(builds)('%s', (_build, t) => {
  test.each([
    ['arrayOf', Number],
    ['custom', () => true],
    ['instanceOf', Date],
    ['lazy', () => Number],
    ['objectOf', Number],
    ['oneOf', [1]],
    ['oneOfType', [Number]],
    ['shape', {}],
    ['tuple', []],
  ])(
    '%s is on the class too, with .def and .isRequired but no .validate or default',
    (name, argument) => {
      for (const type of [t[name](argument), t.default[name](argument)]) {
        expect(type.isRequired.required).toBe(true)
        expect(type.def(undefined)).toBe(type)
        expect(type).not.toHaveProperty('validate')
        expect(type).not.toHaveProperty('default')
      }
    },
  )

  test('the defaults of fields are not applied', () => {
    expect(receives(t.shape({ a: t.number().def(1) }), {})).toEqual({})
  })

  test('.fields survives every modifier, is not enumerable, and builds another shape', () => {
    const fields = { id: t.integer().isRequired }
    const base = t.shape(fields)
    for (const type of [base, base.loose.isRequired, t.fromType('n', base)]) {
      expect(type.fields).toBe(fields)
      expect(Object.keys(type)).not.toContain('fields')
    }
    expect(Object.keys(t.shape({ ...base.fields, role: String }).fields)).toEqual(['id', 'role'])
  })
})
