import { reactive } from 'vue'
import { builds, full } from '../support/builds'
import { ABSENT, isQuiet, render } from '../support/render'
import { message, testVerdicts } from '../support/verdicts'

const item = { id: 1 }
const bare = Object.create(null)
const symbol = Symbol()

testVerdicts([
  ['oneOf', (t) => t.oneOf(['a', 1, NaN, 0]), ['a', 1, NaN, -0, null], ['b', '1', true]],
  [
    'oneOf objects',
    (t) => t.oneOf([item, bare, symbol, 1n]),
    [item, reactive(item), bare, symbol, 1n],
    [{ id: 1 }],
  ],
  ['oneOf reactive values', (t) => t.oneOf(reactive([item])), [item, reactive(item)], [{ id: 1 }]],
  ['oneOf proxies', (t) => t.oneOf([reactive(item)]), [item], [{ id: 1 }]],
  [
    'a required oneOf with null',
    (t) => t.oneOf(['a', null]).isRequired,
    ['a', null],
    [undefined, 'b'],
  ],
  ['an empty oneOf', (t) => t.oneOf([]), [null], [1]],
  [
    'oneOfType',
    (t) => t.oneOfType([String, t.integer(), t.arrayOf(Date)]),
    ['a', 1, [new Date()], null],
    [1.5, [1], {}],
  ],
  [
    'oneOfType with lists',
    (t) => t.oneOfType([[String, Number], { type: [Date] }]),
    ['a', 1, new Date()],
    [true],
  ],
  ['oneOfType with Object', (t) => t.oneOfType([String, Object]), [{}], [1]],
  ['Object beside a check', (t) => t.oneOfType([t.integer(), Object]), [{}], [[]]],
  ['Object in a nested union', (t) => t.arrayOf(t.oneOfType([String, Object])), [[{}]], [[[]]]],
  [
    'a required union',
    (t) => t.oneOfType([String, t.number()]).isRequired,
    ['a'],
    [null, undefined],
  ],
  [
    'a required nullable union',
    (t) => t.oneOfType([t.string(), t.nullable()]).isRequired,
    ['a', null],
    [1, undefined],
  ],
  [
    'a nested nullable union',
    (t) => t.oneOfType([Number, t.oneOf(['a', null])]).isRequired,
    [1, 'a', null],
    ['b'],
  ],
  [
    'members without a constructor',
    (t) => t.oneOfType([Number, t.symbol(), t.custom((v) => v === 'x')]),
    [1, symbol, 'x'],
    ['y'],
  ],
  [
    'a member that takes anything',
    (t) => t.oneOfType([Number, t.any()]).isRequired,
    [1, 'a', null],
    [],
  ],
  ['null as a member', (t) => t.oneOfType([Number, null]).isRequired, [1, null], ['a']],
])

describe.each([
  ['constructors', (t) => t.oneOfType([String, Object])],
  ['class getters', ({ default: T }) => T.oneOfType([T.string, T.object]).isRequired],
  ['options and a class', (t) => t.oneOfType([{ type: [String, Object] }, t.instanceOf(Date)])],
  ['a nested union', (t) => t.oneOfType([Number, t.oneOfType([String, t.object()])])],
  ['a derived union', (t) => t.fromType('style', t.oneOfType([Object]), { validator: Boolean })],
  [
    'an extension',
    (t) =>
      t
        .createTypes()
        .extend({ name: 'a', type: t.oneOfType([Object]) })
        .a(),
  ],
])('a prop that is a union of %s', (_label, define) => {
  const styles = [{ color: 'red' }]

  test.each(builds)('%s takes an array for Object, as Vue does', (_build, t) => {
    expect([isQuiet(define(t), styles), isQuiet({ ...define(t) }, styles)]).toEqual([true, true])
    expect(define(t).def(styles).default()).toEqual(styles)
  })

  test('validateType still refuses it', () => {
    expect(message(define(full), styles)).toContain('(got Array)')
  })
})

test.each([[['a']], [[]]])('oneOf(%j) sees values that are added later', (values) => {
  const type = full.oneOf(values)
  const union = full.oneOfType([type, Number])
  expect([isQuiet(type, 'b'), isQuiet(union, 'b')]).toEqual([false, false])
  values.push('b')
  expect([isQuiet(type, 'b'), isQuiet(union, 'b')]).toEqual([true, true])
})

describe.each(builds)('%s', (_build, t) => {
  test.each([
    ['Boolean, String', t.oneOfType([Boolean, String]), false, true],
    ['String, Boolean', t.oneOfType([String, Boolean]), false, ''],
    ['validators', t.oneOfType([t.bool(), t.string()]), false, true],
    ['true, false, auto', t.oneOf([true, false, 'auto']), false, true],
    ['"", true, false', t.oneOf(['', true, false]), false, ''],
    ['nullable', t.oneOfType([Boolean, t.nullable()]), undefined, true],
    ['null among the values', t.oneOf([null, true]), undefined, true],
    ['custom', t.oneOfType([t.custom(() => false), Boolean]), false, true],
    ['any', t.oneOfType([Boolean, t.any()]), false, true],
    ['symbol', t.oneOfType([Boolean, t.symbol()]), false, true],
    ['a nested union', t.oneOfType([Number, t.oneOfType([Boolean, t.any()])]), false, true],
    [
      'a nested nullable union',
      t.oneOfType([t.oneOfType([Boolean, t.nullable()]), String]),
      undefined,
      '',
    ],
    [
      'Boolean beside a nested nullable union',
      t.oneOfType([t.oneOf(['a', null]), Boolean]),
      false,
      true,
    ],
  ])('casts a union of %s', (_label, type, absent, bareAttribute) => {
    expect(render(type, [ABSENT])).toEqual({ value: absent, printed: [] })
    expect(render(type, [''])).toEqual({ value: bareAttribute, printed: [] })
  })

  test('a Boolean union hands on the values of its other members, with no warning', () => {
    expect(render(t.oneOfType([Boolean, t.nullable()]), [null])).toEqual({
      value: null,
      printed: [],
    })
    expect(render(t.oneOfType([Boolean, t.custom((v) => v === 'x')]), ['x'])).toEqual({
      value: 'x',
      printed: [],
    })
  })

  test('lists the constructors in order, once each, and never null', () => {
    expect(t.oneOf([1, 'a', 2, true]).type).toEqual([Number, String, Boolean])
    expect(t.oneOfType([t.arrayOf(Number), [String, Array], t.shape({})]).type).toEqual([
      Array,
      String,
      Object,
    ])
    expect(t.oneOfType([String, null, t.nullable(), { type: [Date, null] }]).type).not.toContain(
      null,
    )
  })
})
