// A warning names the rule that has failed, also inside a composite.
import { full } from '../support/builds'
import { message } from '../support/verdicts'

const { arrayOf, custom, fromType, lazy, number, oneOf, oneOfType, refine, shape, toType } = full

const isBetween = (min, max, value) => value >= min && value <= max
const Types = full.createTypes().extend([
  { name: 'range', type: Number, validator: isBetween },
  { name: 'even', getter: true, type: Number, validator: (value) => value % 2 === 0 },
  { name: 'zero', getter: true, validator: (value) => value === 0, message: 'must be 0' },
  { name: 'max', validator: (max, v) => v <= max, message: (v, max) => `${v - max} too many` },
])

test.each([
  [Types.range(0, 1), 'range(0, 1)'],
  [Types.even, 'even'],
  [Types.zero, 'must be 0'],
  [Types.max(50), '1 too many'],
  [toType('cssLength', { validator: () => false }), 'cssLength'],
  [fromType('small', number(), { validator: (value) => value < 10 }), 'small'],
  [fromType('derived', Types.range(0, 1)), 'range(0, 1)'],
  [toType('named', { validator: Number.isNaN }), 'isNaN'],
])('case %# names its rule', (type, name) => {
  const problem = `value "51" should pass its check (${name})`
  expect(message(type, 51)).toBe(`${type._vueTypes_name} - ${problem}`)
  expect(message(shape({ field: type }), { field: 51 })).toBe(`shape - field: ${problem}`)
})

test('the message of an extension stays one of its options', () => {
  expect(Types.zero.isRequired.message).toBe('must be 0')
})

const never = (member) => refine(member, () => false, 'never')

test.each([
  [[never(arrayOf(Number)), null], [1], 'value "Array(1)" should pass its check (never)'],
  [[never(lazy(() => Number)), oneOf(['auto'])], 1, 'value "1" should pass its check (never)'],
  [[oneOfType([never(Number), Date]), String], 1, 'value "1" should pass its check (never)'],
  [
    [never(String), oneOf(['auto']), null],
    'a',
    'value "a" should be one of "auto" or pass its check (never)',
  ],
  [[never(Number), null], 'a', 'value "a" should be of type "Number or null" (got String)'],
  [
    [custom(() => false, 'never'), null],
    1,
    'value "1" should be of type "null" or pass its check (never) (got Number)',
  ],
])(
  "a union leaves out other types if the value has one member's, case %#",
  (members, value, text) => {
    expect(message(oneOfType(members), value)).toBe(`oneOfType - ${text}`)
  },
)
