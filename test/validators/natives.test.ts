import { builds, full } from '../support/builds'
import { receives } from '../support/render'
import { message, testVerdicts } from '../support/verdicts'

const functions = [() => {}, async () => {}, function* () {}, async function* () {}, class {}]

testVerdicts([
  ['any', (t) => t.any(), [0, '', null, undefined, {}, Symbol()], []],
  ['array', (t) => t.array(), [[], [1], null], [{}, 'a', { length: 0 }]],
  ['bigint', (t) => t.bigint(), [0n, Object(1n)], [1, '1']],
  ['bool', (t) => t.bool(), [true, false, Object(true)], [0, 'true']],
  ['func', (t) => t.func(), functions, [{}, 'f']],
  ['integer', (t) => t.integer(), [0, -3, 1e21], [1.5, NaN, Infinity, '1', 1n, Object(1)]],
  ['number', (t) => t.number(), [0, 1.5, NaN, Infinity, Object(1)], ['1', 1n]],
  ['object', (t) => t.object(), [{}, Object.create(null), new Date(), new Map()], ['a', () => {}]],
  ['string', (t) => t.string(), ['', 'a', Object('a')], [1, ['a']]],
  ['symbol', (t) => t.symbol(), [Symbol(), Object(Symbol())], ['a', {}]],
  ['nullable', (t) => t.nullable(), [null, undefined], [0, '', false]],
  ['a required string', (t) => t.string().isRequired, [''], [null, undefined]],
])

test('object refuses an array outside Vue, which lets it through', () => {
  expect(message(full.object(), [])).toContain('should be of type "Object" (got Array)')
})

describe.each(builds)('%s', (_build, t) => {
  test.each([
    ['any', 'any', undefined, true],
    ['array', 'array', [], true],
    ['bigint', 'bigint', undefined, true],
    ['bool', 'boolean', true, true],
    ['func', 'function', expect.any(Function), true],
    ['integer', 'integer', 0, false],
    ['number', 'number', 0, true],
    ['object', 'object', {}, true],
    ['string', 'string', '', true],
    ['symbol', 'symbol', undefined, false],
    ['nullable', 'nullable', undefined, false],
  ])(
    '%s has its name, its sensible default and its modifiers',
    (key, name, sensible, canValidate) => {
      expect(t[key]()).not.toHaveProperty('default')
      expect(t[key]()._vueTypes_name).toBe(name)
      expect(t.default[key]).not.toBe(t.default[key])
      expect(receives(t.default[key])).toEqual(sensible)
      expect('validate' in t[key]()).toBe(canValidate)
      expect('validate' in t.default[key]).toBe(canValidate)
    },
  )

  test('nullable has no modifiers', () => {
    expect(['def', 'isRequired', 'loose'].filter((key) => key in t.nullable())).toEqual([])
  })

  test('the sensible function does nothing, and an integer is a Number to Vue', () => {
    expect(receives(t.default.func)()).toBeUndefined()
    expect(t.integer().type).toBe(Number)
  })
})
