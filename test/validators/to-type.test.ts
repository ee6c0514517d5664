import { builds, full } from '../support/builds'
import { warningsOf } from '../support/console'
import { isQuiet, receives } from '../support/render'
import { message, testVerdicts } from '../support/verdicts'

const positive = (value) => value > 0
const even = (value) => value % 2 === 0

testVerdicts([
  ['toType', (t) => t.toType('n', { type: Number, validator: positive }), [1], [0, 'a']],
  [
    'toValidableType keeps its own check',
    (t) =>
      t
        .toValidableType('n', { validator: positive })
        .validate(() => false)
        .validate(even),
    [2],
    [1, -2],
  ],
  ['fromType', (t) => t.fromType('n', t.integer(), { validator: positive }), [1], [0, 1.5]],
  [
    '.validate replaces one that fromType has inherited, and keeps its option',
    (t) =>
      t.fromType('n', t.number().validate(positive), { validator: (v) => v < 9 }).validate(even),
    [2, -2],
    [1, 10],
  ],
  [
    '.validate replaces one that refine has inherited, and keeps its check',
    (t) => t.refine(t.number().validate(positive), (v) => v < 9).validate(even),
    [2, -2],
    [1, 10],
  ],
  ['fromType of a constructor', (t) => t.fromType('n', String), ['a'], [1]],
  ['fromType of a list', (t) => t.fromType('n', [String, Number]), ['a', 1], [{}]],
  [
    'fromType of plain options',
    (t) => t.fromType('n', { type: Number, validator: positive }),
    [1],
    [0],
  ],
  [
    'fromType of a shape, made loose',
    (t) => t.fromType('n', t.shape({ a: Number }), { validator: (v) => v.a > 0 }).loose,
    [{ a: 1, b: 1 }],
    [{ a: 0 }, { a: '1' }],
  ],
])

describe.each(builds)('%s', (_build, t) => {
  test('toType and toValidableType leave their options untouched', () => {
    const options = Object.freeze({ type: Number, extra: 1 })
    expect({ ...t.toType('n', options).def(1).isRequired }).toEqual({
      ...options,
      default: 1,
      required: true,
    })
    expect(t.toType('n', options)).not.toHaveProperty('validate')
    expect(t.toValidableType('n', options).validate(positive)._vueTypes_name).toBe('n')
  })

  test('fromType inherits options and modifiers, and leaves its source untouched', () => {
    const source = t.number().def(1).isRequired
    const derived = t.fromType('n', source, { required: false })
    expect(receives(derived)).toBe(1)
    expect(receives(derived.validate(positive).def(2))).toBe(2)
    expect({ ...source }).toEqual({ type: Number, default: 1, required: true })
    expect(derived._vueTypes_name).toBe('n')
    expect(t.fromType('n', t.integer())).not.toHaveProperty('validate')
  })
})

test("fromType runs the source's check first, and warns under the new name", () => {
  const calls = []
  const source = full.number().validate(() => calls.push('source'))
  const type = full.fromType('mine', source, { validator: () => !calls.push('own') })
  expect(warningsOf(() => receives(type, 1))).toEqual([expect.stringMatching(/^mine - /)])
  expect(calls).toEqual(['source', 'own'])
})

test('a check has its validator as `this`', () => {
  const validator = jest.fn(() => true)
  const type = full.toType('n', { validator })
  expect([isQuiet(type, 1), message(type, 1)]).toEqual([true, true])
  expect(validator.mock.contexts[0]).toBe(type)
})
