// Component libraries merge and clone their props with helpers.
import deepmerge from 'deepmerge'
import { defu } from 'defu'
import { cloneDeep, isPlainObject, merge } from 'lodash'
import { builds, full } from '../support/builds'
import { describeOne } from '../support/describe'
import { ABSENT, receives, render } from '../support/render'
import { message } from '../support/verdicts'

const helpers = Object.entries({
  merge: (prop) => merge({}, { prop }).prop,
  cloneDeep,
  defu: (prop) => defu({ prop: {} }, { prop }).prop,
  deepmerge: (prop) => deepmerge({}, { prop }).prop,
})

const everyKind = (t) => [
  ...[
    'any',
    'array',
    'bigint',
    'bool',
    'func',
    'integer',
    'nullable',
    'number',
    'object',
    'string',
    'symbol',
  ].map((name) => t.default[name]),
  t.bool().def(undefined),
  t.number().validate((value) => value > 1).isRequired,
  t.instanceOf(Date),
  t.oneOf([true, null, 'a']),
  t.oneOfType([Boolean, String]),
  t.oneOfType([String, Object]),
  t.oneOfType([Boolean, t.nullable(), t.custom(Array.isArray)]),
  t.oneOfType([Boolean, null]),
  t.arrayOf(Number).def([1]),
  t.tuple([Number]),
  t.objectOf(Number),
  t.setOf(Number).def(new Set([1])),
  t.mapOf(String, Number),
  t.shape({ a: Number }).loose,
  t.custom((value) => value === 1),
  t.lazy(() => String),
  t.schema({ '~standard': { validate: (value) => (value === 1 ? {} : { issues: [] }) } }),
  t.fromType('derived', t.integer(), { default: 2 }),
]
const inputs = [
  ABSENT,
  '',
  'a',
  1,
  1.5,
  true,
  null,
  [1],
  ['a'],
  { a: 1, b: 1 },
  { a: 'a' },
  new Set(['a']),
]

describe.each(builds)('%s', (_build, t) => {
  test('a validator is a plain object', () => {
    expect(everyKind(t).filter((type) => !isPlainObject(type))).toEqual([])
  })

  test('a merge leaves the base component alone', () => {
    const base = { size: t.string().def('s') }
    const { size } = merge({}, base, { size: { default: 'm' } })
    expect([receives(base.size), receives(size)]).toEqual(['s', 'm'])
  })

  test('defu keeps the type', () => {
    const { on } = defu({ on: { default: false } }, { on: t.bool().def(true) })
    expect([receives(on), receives(on, '')]).toEqual([false, true])
  })

  describe.each(helpers)('after %s', (_helper, clone) => {
    test('every kind checks, casts and describes as before', () => {
      for (const type of everyKind(t)) {
        const copy = clone(type)
        expect(copy).not.toBe(type)
        expect(describeOne(copy)).toEqual(describeOne(type))
        for (const input of inputs) expect(render(copy, [input])).toEqual(render(type, [input]))
      }
    })

    test('it behaves the same way as a member', () => {
      for (const type of everyKind(t)) {
        const [union, ofCopy] = [type, clone(type)].map((one) => t.oneOfType([Boolean, one]))
        for (const input of inputs) expect(render(ofCopy, [input])).toEqual(render(union, [input]))
      }
    })
  })
})

test('a cloned union explains a failure as the original does', () => {
  expect(message(cloneDeep(full.oneOf(['a'])), 1)).toBe(
    'value "1" should be one of "a" (got Number)',
  )
})
