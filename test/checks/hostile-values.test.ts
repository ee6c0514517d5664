import { runInNewContext } from 'node:vm'
import { full } from '../support/builds'
import { expectWarnings, warningsOf } from '../support/console'
import { isQuiet } from '../support/render'
import { message } from '../support/verdicts'

const {
  arrayOf,
  custom,
  integer,
  lazy,
  objectOf,
  oneOf,
  oneOfType,
  shape,
  symbol,
  tuple,
  validateType,
} = full

const fail = () => {
  throw new Error('boom')
}

test('a check or a getter that throws is a failed check that carries the error', () => {
  const broken = Object.defineProperty({}, 'a', { get: fail, enumerable: true })
  const thrown = 'checking threw "Error: boom"'
  expect(message(arrayOf(custom(fail)), [1])).toBe(`arrayOf - [0]: ${thrown}`)
  expect(message(shape({ a: Number }), broken)).toBe(`shape - a: ${thrown}`)
  expect(message(objectOf(Number), broken)).toBe(`objectOf - a: ${thrown}`)
  expect(message(oneOfType([String, custom(fail)]), 1)).toBe(`oneOfType - ${thrown}`)
  expect(message(lazy(fail), 1)).toBe(`lazy - ${thrown}`)
  expect(message(oneOfType([custom(fail), integer()]), 1)).toBe(true)
})

test('no value makes a check or its message throw', () => {
  const revoked = Proxy.revocable({}, {})
  revoked.revoke()
  const cyclic = []
  cyclic.push(cyclic)
  const values = [
    revoked.proxy,
    new Proxy({}, new Proxy({}, { get: () => fail })),
    { toString: fail, [Symbol.toPrimitive]: fail },
    Object.assign(() => {}, { toString: fail }),
    Object.create(null),
    cyclic,
  ]
  const rethrow = (value) => {
    throw value
  }
  for (const value of values) {
    for (const type of [
      integer(),
      symbol(),
      oneOf([1]),
      oneOfType([String, Date]),
      arrayOf(String),
      tuple([String]),
      shape({ id: integer().isRequired }),
      custom(rethrow),
    ]) {
      expect(warningsOf(() => expect(type.validator(value)).toBe(false))).toHaveLength(1)
      expect(message(arrayOf(type), [value])).toMatch(/^arrayOf - /)
    }
  }
})

test('values of another realm get the result of their kind', () => {
  const type = shape({ list: arrayOf(Object), run: Function, map: objectOf(Number) })
  expect(message(type, runInNewContext('({ list: [{}], run() {}, map: { a: 1 } })'))).toBe(true)
  expect(message(type, runInNewContext('({ map: new Map() })'))).toContain('(got Map)')
})

test('a check that calls validateType leaves the outer one whole, and runs once for each value', () => {
  const inner = jest.fn((value) => validateType(shape({ a: Number }), value, true) === true)
  expect(message(arrayOf(custom(inner, 'inner')), [{ a: 1 }, { a: 'a' }])).toBe(
    'arrayOf - [1]: value "{a}" should pass its check (inner)',
  )
  expect(inner).toHaveBeenCalledTimes(2)
})

test('no result is cached from one call to the next', () => {
  const type = arrayOf(lazy(() => shape({ a: Number })))
  const rows = [{ a: 1 }]
  const verdicts = ['a', 1, 'a'].map((a) => ((rows[0].a = a), isQuiet(type, rows)))
  expect(verdicts).toEqual([false, true, false])
})

test('an async check passes with one notice, and with none in a silent call', () => {
  expectWarnings(/checking threw "Error: boom"/)
  const type = arrayOf(custom(async () => fail()))
  expect(warningsOf(() => expect(message(type, [1])).toBe(true))).toEqual([])
  const warnings = warningsOf(() =>
    expect([validateType(type, [1, 2]), validateType(type, [3])]).toEqual([true, true]),
  )
  expect(warnings).toEqual([expect.stringContaining('cannot be waited for')])
})
