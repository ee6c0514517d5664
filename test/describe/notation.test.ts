import { z } from 'zod'
import { full, shim } from '../support/builds'
import { printedBy, warningsOf } from '../support/console'
import { describeOne } from '../support/describe'

const { argTypes, describeProps, propsTable } = require('vue-types/describe')

const ok = () => true
class Money {}

/** A definition, its type, and its type under the shim where that differs. */
const cases = [
  [(t) => t.any(), 'any'],
  [(t) => t.array(), 'unknown[]'],
  [(t) => t.bigint(), 'bigint'],
  [(t) => t.bool(), 'boolean'],
  [(t) => t.func(), 'Function'],
  [(t) => t.integer(), 'integer', 'number'],
  [(t) => t.nullable(), 'null', 'unknown'],
  [(t) => t.number(), 'number'],
  [(t) => t.object(), 'object'],
  [(t) => t.default.string.validate(ok).isRequired, 'string'],
  [(t) => t.symbol(), 'symbol', 'unknown'],
  [(t) => t.instanceOf(Money), 'Money'],
  [(t) => t.instanceOf(class {}), 'object'],
  [(t) => t.oneOf([1, true, null, 2n]), '1 | true | null | 2n', 'number | boolean | null | bigint'],
  [(t) => t.oneOf(["it's", '"\n']), `'it\\'s' | '"\\n'`, 'string'],
  [(t) => t.oneOf([{}, {}, ok, Symbol(), NaN]), 'object | Function | symbol | number'],
  [(t) => t.oneOf([]), 'never', 'unknown'],
  [(t) => t.oneOfType([String, t.string(), t.nullable()]), 'string | null'],
  [(t) => t.oneOfType([String, null]), 'string | null'],
  [(t) => t.oneOfType([String, t.custom(ok)]), 'string | unknown'],
  [
    (t) => t.oneOfType([Date, t.oneOfType([t.integer(), t.nullable()])]),
    'Date | integer | null',
    'Date | unknown',
  ],
  [(t) => t.arrayOf(t.arrayOf(String)), 'string[][]', 'unknown[]'],
  [(t) => t.arrayOf([String, Number]), '(string | number)[]', 'unknown[]'],
  [(t) => t.arrayOf(t.oneOfType([String, t.string()])), 'string[]', 'unknown[]'],
  [(t) => t.tuple([Number, t.oneOf(['a', 'b'])]), "[number, 'a' | 'b']", 'unknown[]'],
  [(t) => t.objectOf(t.integer()), 'Record<string, integer>', 'object'],
  [(t) => t.setOf(String), 'Set<string>', 'Set<unknown>'],
  [(t) => t.mapOf(String, Date), 'Map<string, Date>', 'Map<unknown, unknown>'],
  [(t) => t.shape({}), '{}', 'object'],
  [(t) => t.shape({ 'a-b': t.any().isRequired }), "{ 'a-b': any }", 'object'],
  [(t) => t.shape({ a: Number }).loose, '{ a?: number; [key: string]: unknown }', 'object'],
  [(t) => t.lazy(() => Money), 'Money', 'unknown'],
  [(t) => t.arrayOf(t.lazy(() => globalThis.missing.Class)), 'unknown[]'],
  // A user's own types.
  [(t) => t.custom(ok), 'unknown'],
  [(t) => t.schema(z.string()), 'unknown'],
  [(t) => t.toType('even', { type: Number, validator: ok }), 'number'],
  [(t) => t.fromType('ids', t.arrayOf(Number), { validator: ok }), 'number[]', 'unknown[]'],
  [
    (t) =>
      t.createTypes().extend({ name: 'id', getter: true, type: t.integer(), validator: ok }).id,
    'integer',
    'number',
  ],
  [(t) => ({ ...t.oneOf(['a']), required: true }), "'a'", 'string'],
  [
    (t) => ({ ...t.oneOfType([String, t.any(), t.nullable()]), validator: ok }),
    'string | unknown | null',
  ],
  [(t) => ({ type: [t.arrayOf(String), Number] }), 'string[] | number', 'unknown[] | number'],
  // Plain Vue props.
  [() => null, 'any'],
  [() => ({ type: true }), 'any'],
  [() => [String, null], 'string | null'],
  [() => ({ type: Promise, required: true }), 'Promise<unknown>'],
  [() => ({ validator: ok }), 'unknown'],
  [(t) => t.string, 'any'],
]

test.each(cases.map(([make, type, inShim = type]) => [type, make, inShim]))(
  'case %#: %s',
  (type, make, inShim) => {
    expect([describeOne(make(full)).type, describeOne(make(shim)).type]).toEqual([type, inShim])
  },
)

describe('a recursive type ends', () => {
  const { arrayOf, lazy, oneOfType, shape } = full

  test('where it recurs, with the constructors of that part', () => {
    const node = shape({ label: String, children: arrayOf(lazy(() => node)) })
    expect(describeOne(node.isRequired).type).toBe('{ label?: string; children?: object[] }')
    const nested = oneOfType([Number, arrayOf(lazy(() => nested))])
    expect(describeOne(nested).type).toBe('number | (number | unknown[])[]')
    const itself = lazy(() => itself)
    expect(describeOne(itself).type).toBe('unknown')
  })

  test('also when each level is a new validator', () => {
    const list = () => arrayOf(lazy(() => list()))
    expect(describeOne(list()).type).toBe('unknown[][][][][]')
  })

  test.each([
    (self) => arrayOf(self()),
    (self) => shape({ left: self(), right: self(), op: full.oneOf(['+']) }),
    (self) => oneOfType([Number, shape({ not: self() }), shape({ all: arrayOf(self()) })]),
  ])('as early for a factory as for a constant, case %#', (define) => {
    const constant = define(() => lazy(() => constant))
    const factory = () => define(() => lazy(factory))
    expect(describeOne(factory()).type).toBe(describeOne(constant).type)
  })

  test('a member that is used twice without recursion is written twice', () => {
    const point = lazy(() => shape({ x: Number }))
    expect(describeOne(shape({ from: point, to: point })).type).toBe(
      '{ from?: { x?: number }; to?: { x?: number } }',
    )
  })
})

test('values are given where the prop takes nothing else, as a copy', () => {
  const { arrayOf, lazy, nullable, oneOf, oneOfType } = full
  const sizes = ['s', 'm']
  const valuesOf = (definition) => describeOne(definition).values
  expect(valuesOf(oneOf(sizes))).not.toBe(sizes)
  expect(valuesOf(lazy(() => oneOf(sizes)))).toEqual(sizes)
  expect(valuesOf(oneOfType([oneOf(sizes), oneOf(['s', 0]), nullable()]))).toEqual([
    's',
    'm',
    0,
    null,
  ])
  expect(valuesOf(oneOfType([oneOf(sizes), Number]))).toBeUndefined()
  expect(valuesOf(arrayOf(oneOf(sizes)))).toBeUndefined()
})

test('a member with a mistake accepts anything, and is not warned about again', () => {
  let definition
  expect(warningsOf(() => (definition = full.arrayOf('text')))).toHaveLength(1)
  expect(printedBy(() => expect(describeOne(definition).type).toBe('any[]'))).toEqual([])
})

test('no user check is run', () => {
  const check = jest.fn(ok)
  const { custom, fromType, oneOfType, schema, shape, string } = full
  class Guarded {
    static [Symbol.hasInstance] = check
  }
  const props = {
    a: custom(check, check).def(() => 1),
    b: string().validate(check).def('b'),
    c: fromType('c', shape({ d: custom(check) }), { validator: check }).def({ d: 1 }),
    e: oneOfType([Guarded, schema({ '~standard': { validate: check } })]),
    f: { default: 1, validator: check },
  }
  check.mockClear()
  for (const describer of [argTypes, describeProps, propsTable]) describer({ props })
  expect(check).not.toHaveBeenCalled()
})

test('shapes that share their parts are written only down to the size limit', () => {
  const nested = (depth) => {
    const part = depth ? nested(depth - 1) : Number
    return full.shape({ a: part, b: part, c: part, d: part })
  }
  expect(describeOne(nested(3)).type).not.toContain('object')
  const { type } = describeOne(nested(40))
  expect(type).toMatch(/^(\{ a\?: ){5}object; .* d\?: object( \}){5}$/)
  expect(type.match(/\{/g)).toHaveLength(1 + 4 + 16 + 64 + 256)
})
