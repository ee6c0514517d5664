import { full } from '../support/builds'
import { warningsOf } from '../support/console'
import { receives } from '../support/render'
import { message } from '../support/verdicts'

const {
  arrayOf,
  custom,
  integer,
  nullable,
  objectOf,
  oneOf,
  oneOfType,
  shape,
  string,
  symbol,
  tuple,
} = full

test('one warning names each problem by its path', () => {
  const orders = arrayOf(
    shape({
      title: string().isRequired,
      state: oneOf(['open', 'paid', 'void']),
      buyer: shape({ id: integer() }),
    }),
  )
  const rows = Array.from({ length: 10 }, () => ({ title: 'a' }))
  rows[1].buyer = { id: '7' }
  rows[4] = {}
  rows[9].state = 'payed'
  expect(warningsOf(() => receives(orders, rows))).toEqual([
    `arrayOf - 3 problems in prop "p"
  [1].buyer.id: value "7" should be of type "Number" (got String)
  [4]: required field "title" is missing
  [9].state: value "payed" should be one of "open", "paid", "void"`,
  ])
})

const isEven = (value) => value % 2 === 0
const circle = shape({ kind: oneOf(['circle']), radius: Number })
const square = shape({ kind: oneOf(['square']), side: Number })

test.each([
  [String, 10, 'value "10" should be of type "String" (got Number)'],
  [[String, Date], {}, 'value "{}" should be of type "String or Date" (got Object)'],
  [string().isRequired, null, 'string - value "null" should be of type "String" (got Null)'],
  [integer(), 1.5, 'integer - value "1.5" should be an integer'],
  [symbol(), 1n, 'symbol - value "1" should be of type "Symbol" (got BigInt)'],
  [Number, Symbol('s'), 'value "Symbol(s)" should be of type "Number" (got Symbol)'],
  [Number, [1, 2], 'value "Array(2)" should be of type "Number" (got Array)'],
  [Number, 'two\nlines', 'value "two\\nlines" should be of type "Number" (got String)'],
  [
    shape({}),
    Promise.resolve(),
    'shape - value "[object Promise]" should be of type "Object" (got Promise)',
  ],
  [oneOf(['1']), 1, 'oneOf - value "1" should be one of "1" (got Number)'],
  [
    shape({ a: null, b: null }),
    { c: 1 },
    'shape - unknown key "c" (allowed: "a", "b"; .loose allows others)',
  ],
  [
    objectOf(objectOf(integer())),
    { 'first name': { 0: 0.5 } },
    'objectOf - ["first name"]["0"]: value "0.5" should be an integer',
  ],
  [tuple([Number, Number]), [1], 'tuple - length should be 2 (got 1)'],
  [custom(isEven), 1, 'isEven - value "1" should pass its check (isEven)'],
  [
    arrayOf(custom(isEven, 'must be even')),
    [1],
    'arrayOf - [0]: value "1" should pass its check (must be even)',
  ],
  [
    oneOfType([String, Number, Date]),
    true,
    'oneOfType - value "true" should be of type "Date or Number or String" (got Boolean)',
  ],
  [
    oneOfType([oneOf(['auto']), Number, nullable()]),
    'big',
    'oneOfType - value "big" should be of type "Number or null" or be one of "auto" (got String)',
  ],
  [
    oneOfType([String, circle, square]),
    { kind: 'square', side: '1' },
    'oneOfType - side: value "1" should be of type "Number" (got String)',
  ],
  [
    oneOfType([String, arrayOf(String)]),
    [1],
    'oneOfType - [0]: value "1" should be of type "String" (got Number)',
  ],
])('message %#', (type, value, expected) => {
  expect(message(type, value)).toBe(expected)
})

test('a passing union prints nothing, whatever it tried', () => {
  expect(
    warningsOf(() =>
      receives(oneOfType([circle, { ...square }, custom(() => true)]), { other: 1 }),
    ),
  ).toEqual([])
})

test('long values, keys and lists are cut short', () => {
  const long = 'x'.repeat(100_000)
  const numbers = Array.from({ length: 1000 }, (_, index) => index)
  const fields = Object.fromEntries(numbers.map((number) => ['field' + number, Number]))
  for (const [type, value] of [
    [Number, long],
    [objectOf(String), { [long]: 1 }],
    [oneOf(numbers), -1],
    [shape(fields), { [long]: 1 }],
    [Number, fields],
  ]) {
    expect(message(type, value)).toMatch(/^.{0,350}….{0,350}$/)
  }
})

describe('a member that fails only a check of the user is the closest', () => {
  const period = full.refine(shape({ from: Number, to: Number }), (p) => p.from <= p.to, 'in order')
  const filled = full.refine(arrayOf(String), (list) => list.length > 2, 'three or more')
  const named = shape({
    a: string().validate(Boolean, 'filled'),
    b: string().validate(Boolean, 'filled'),
  })

  test.each([
    [
      [period, shape({ at: Number })],
      { from: 2, to: 1 },
      'value "{from, to}" should pass its check (in order)',
    ],
    [[arrayOf(Number), filled], ['a'], 'value "Array(1)" should pass its check (three or more)'],
    [
      [full.lazy(() => period), shape({ at: Number })],
      { from: 2, to: 1 },
      'should pass its check (in order)',
    ],
    [[shape({ a: String }), named], { a: '', b: '' }, 'b: value "" should pass its check (filled)'],
    [[period, shape({ at: Number })], { at: 'a' }, 'at: value "a" should be of type "Number"'],
  ])('case %#', (members, value, text) => {
    expect(message(oneOfType(members), value)).toContain(text)
  })

  test('but not against a tag, or if its own type was not checked yet', () => {
    const anyObject = full.object().validate(() => false)
    const tagged = ['a', 'b'].map((kind) => shape({ kind: oneOf([kind]), at: Number }))
    const early = { name: 'early', getter: true, type: period, validator: (p) => p.from }
    for (const members of [
      [anyObject, ...tagged],
      [full.createTypes().extend(early).early, tagged[0]],
    ])
      expect(message(oneOfType(members), { kind: 'a', at: 'x' })).toContain('at: value "x"')
  })
})
