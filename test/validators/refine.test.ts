import { builds, full } from '../support/builds'
import { warningsOf } from '../support/console'
import { describeOne } from '../support/describe'
import { isQuiet, mount, receives } from '../support/render'
import { message, testVerdicts } from '../support/verdicts'

const hasItems = (list) => list.length > 0
const isSmall = (value) => value < 10

testVerdicts([
  ['a composite', (t) => t.refine(t.arrayOf(String), hasItems), [['a'], null], [[], [1], 'a']],
  ['a constructor', (t) => t.default.refine(Number, isSmall), [1], [10, '1']],
  ['a list of constructors', (t) => t.refine([String, Array], hasItems), ['a', [1]], ['', [], 1]],
  ['options', (t) => t.refine({ type: Number, validator: (v) => v > 0 }, isSmall), [1], [0, 10]],
  [
    'stacked calls',
    (t) => t.refine(t.refine(t.integer(), isSmall), (v) => v > 0),
    [1],
    [0, 1.5, 10],
  ],
  [
    '.loose',
    (t) => t.refine(t.shape({ a: Number }), ({ a }) => a).loose,
    [{ a: 1, b: 1 }],
    [{ b: 1 }],
  ],
  ['.validate', (t) => t.refine(t.number(), isSmall).validate((v) => v > 0), [1], [0, 10]],
])

describe.each(builds)('%s', (_build, t) => {
  test('keeps the options, the casting and the modifiers, and leaves the member alone', () => {
    const member = t.number().def(1).isRequired
    const before = { ...member }
    const refined = t.refine(member, isSmall).def(2)
    expect({ ...member }).toStrictEqual(before)
    expect(refined).toMatchObject({ type: Number, default: 2, required: true })
    expect(
      receives(
        t.refine(t.oneOfType([Boolean, String]), () => true),
        '',
      ),
    ).toBe(true)
    expect(receives(t.refine(Boolean, () => true))).toBe(false)
    expect('validate' in t.refine(t.integer(), isSmall)).toBe(false)
    const collection = t.refine(t.setOf(Number), () => true).def(new Set())
    expect(receives(collection)).not.toBe(receives(collection))
  })

  test("a project's own refine replaces ours", () => {
    expect(receives(t.createTypes().extend({ name: 'refine', default: 1 }).refine())).toBe(1)
  })
})

test('the check gets the props, and only values that the member accepts', () => {
  const check = jest.fn(() => true)
  const list = full.refine(full.arrayOf(Number), check)
  expect([['a'], 'a', null].map((value) => isQuiet(list, value))).toEqual([false, false, true])
  mount({ list }, { list: [1] })
  expect(check.mock.calls).toEqual([[[1], { list: [1] }]])
})

test('a warning has the message, and a default is checked', () => {
  const tags = () => full.refine(full.arrayOf(String), hasItems, 'must not be empty')
  const problem = 'value "Array(0)" should pass its check (must not be empty)'
  expect(message(tags(), [])).toBe(`arrayOf - ${problem}`)
  expect(warningsOf(() => tags().def([]))).toEqual([`arrayOf - invalid default value: ${problem}`])
})

test('describeProps shows the member', () => {
  for (const member of [full.arrayOf(full.oneOf(['a'])).isRequired, full.integer(), String])
    expect(describeOne(full.refine(member, () => true))).toEqual(describeOne(member))
})

test('a member with a mistake gets one warning, and a check has to be a function', () => {
  let type
  expect(warningsOf(() => (type = full.refine({ id: Number }, () => false)))).toEqual([
    'the first argument of refine needs shape() around it: write refine(shape({ … }), …)',
  ])
  expect(isQuiet(type, {})).toBe(true)
  expect(() => full.refine(String)).toThrow('refine expects a function')
})
