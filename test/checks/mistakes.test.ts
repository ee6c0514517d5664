// Ordinary mistakes, and the warning that leads to the fix.
import { computed, reactive, ref, shallowReactive } from 'vue'
import { builds, full } from '../support/builds'
import { printedBy, warningsOf } from '../support/console'
import { isQuiet, mount, render } from '../support/render'
import { message } from '../support/verdicts'

const {
  any,
  arrayOf,
  bool,
  custom,
  integer,
  number,
  objectOf,
  oneOf,
  oneOfType,
  schema,
  shape,
  string,
} = full

class Moment {}
const OtherMoment = class Moment {}
const user = shape({ id: integer().isRequired })
const schemaGiving = (result) => schema({ '~standard': { validate: () => result } })

test.each([
  [oneOf([1, 2]), '1', 'oneOf - value "1" should be one of 1, 2 (got String)'],
  [oneOf(['a', true, null, 1n]), 'b', 'oneOf - value "b" should be one of "a", true, null, 1n'],
  [
    oneOf([]),
    1,
    'oneOf - value "1" should be one of the values, but the list is empty (got Number)',
  ],
  [
    oneOfType([]),
    1,
    'oneOfType - value "1" should fit one of the members, but the list is empty (got Number)',
  ],
  [Date, new Moment(), 'value "{}" should be of type "Date" (got Moment)'],
  [Date, reactive(new Moment()), 'value "{}" should be of type "Date" (got Moment)'],
  [Date, Object.create(null), 'value "{}" should be of type "Date" (got Object)'],
  [
    Moment,
    new OtherMoment(),
    'value "{}" should be of type "Moment" (got Moment); that is another class of the same name',
  ],
  [user, ref({ id: 1 }), 'shape - it is a ref: pass its .value'],
  [objectOf(Number), computed(() => ({})), 'objectOf - it is a ref: pass its .value'],
  [arrayOf(oneOfType([String, user])), [ref('a')], 'arrayOf - [0]: it is a ref: pass its .value'],
  [
    user,
    shallowReactive({ id: ref(1) }),
    'shape - id: value "Ref" should be of type "Number" (it is a ref: pass its .value)',
  ],
  [
    shape({ value: String }).loose,
    ref(1),
    'shape - value: value "1" should be of type "String" (got Number)',
  ],
  [
    oneOf([String, Number]),
    true,
    'oneOf - value "true" should be one of String, Number (got Boolean); for types, use oneOfType',
  ],
  [
    oneOf([{ id: 1 }]),
    { id: 1 },
    'oneOf - value "{id}" should be one of {id}; objects are compared by identity',
  ],
  ...[[String], user, Date].map((fields) => [
    shape(fields),
    { id: 1 },
    expect.stringContaining('; shape takes a map of fields'),
  ]),
])('message %#', (type, value, expected) => {
  expect(message(type, value)).toEqual(expected)
})

test.each([
  [string, '; a validator needs its call, as in string()'],
  ['small', '; for values, use oneOf'],
])('a member that is no type gets advice, case %#', (member, advice) => {
  expect(warningsOf(() => oneOfType([member]))).toEqual([expect.stringContaining(advice)])
})

test.each([
  ['refine', (member) => full.refine(member, Boolean)],
  ['fromType', (member) => full.fromType('mine', member)],
])('%s names itself for a member that is no type, and then accepts anything', (name, derive) => {
  let type
  expect(warningsOf(() => (type = derive(string)))).toEqual([
    `member "${name}" is not a type: "string"; a validator needs its call, as in string()`,
  ])
  expect(isQuiet(type, 1)).toBe(true)
})

test('a bound predicate is no type, so the default stays', () => {
  function min(limit, value) {
    return value >= limit
  }
  let type
  expect(warningsOf(() => (type = arrayOf(min.bind(null, 0)).def([1])))).toEqual([
    expect.stringContaining('member "arrayOf" is not a type'),
  ])
  expect(render(type)).toEqual({ value: [1], printed: [] })
})

test('a mistake in a lazy member gets one warning, also if a default made it first', () => {
  let kept
  const definitions = [() => (kept ??= arrayOf({ id: Number })), () => arrayOf({ id: Number })]
  for (const getMember of definitions)
    expect(warningsOf(() => message(full.lazy(getMember).def([]), [1]))).toEqual([
      expect.stringContaining('needs shape() around it'),
    ])
})

describe('a map of fields as a member', () => {
  test.each([
    [{ id: number().isRequired }],
    [{ id: Number, tags: [String] }],
    [{ id: { type: Number } }],
    [{ type: oneOf(['a']), required: bool(), default: string(), name: String }],
  ])('gets one warning that points to shape(), case %#', (fields) => {
    let type
    expect(printedBy(() => (type = arrayOf(fields)))).toEqual([
      '[VueTypes warn]: the argument of arrayOf needs shape() around it: write arrayOf(shape({ … }))',
    ])
    expect(isQuiet(type, [1])).toBe(true)
  })

  test.each([
    ['the argument of setOf', 'setOf(#)', (member) => full.setOf(member)],
    ['the argument of objectOf', 'objectOf(#)', (member) => objectOf(member)],
    ['the first argument of mapOf', 'mapOf(#, …)', (member) => full.mapOf(member, String)],
    ['the second argument of mapOf', 'mapOf(…, #)', (member) => full.mapOf(String, member)],
    ['the member at index 0 of tuple', 'tuple([#])', (member) => full.tuple([member])],
    [
      'the member at index 1 of oneOfType',
      'oneOfType([…, #])',
      (member) => oneOfType([String, member]),
    ],
    [
      'the member that lazy returns',
      'lazy(() => #)',
      (member) => full.lazy(() => member).validator(1),
    ],
    ['the type to validate against', '#', (member) => full.validateType(member, 1)],
  ])('the warning names %s, and shows the corrected call', (argument, call, define) => {
    expect(warningsOf(() => [define({ id: Number }), define({ '~standard': {} })])).toEqual([
      `${argument} needs shape() around it: write ${call.replace('#', 'shape({ … })')}`,
      `${argument} needs schema() around it: write ${call.replace('#', 'schema(…)')}`,
    ])
  })

  test.each([
    [{}],
    [{ type: Number, description: 'A count', format: Intl.NumberFormat, item: string() }],
    [{ required: true, parse: Date }],
    [{ default: 1, unit: String }],
    [{ validator: Boolean, model: Date }],
    [{ coerce: function toNumber() {}, twoWay: true }],
    [{ ...any(), note: 'anything' }],
  ])('real prop options stay quiet, case %#', (options) => {
    expect(printedBy(() => arrayOf(options))).toEqual([])
  })
})

test.each(builds)(
  '%s: validators in oneOf get one warning that points to oneOfType',
  (_build, t) => {
    let type
    expect(warningsOf(() => (type = t.oneOf([t.string(), t.number()])))).toEqual(
      t === full ? ['oneOf takes values, not validators: use oneOfType'] : [],
    )
    expect(render(type, ['a'])).toEqual({ value: 'a', printed: [] })
  },
)

test('instanceOf warns once if its class is undefined, and then accepts anything', () => {
  let type
  expect(warningsOf(() => (type = full.instanceOf(undefined).isRequired))).toEqual([
    'member "instanceOf" is not a type: "undefined"',
  ])
  expect(isQuiet(type, 1)).toBe(true)
})

describe.each([
  ['a class', Moment, new Moment()],
  ['a bound class', Moment.bind(null), new Moment()],
  ['an object', { [Symbol.hasInstance]: (value) => value instanceof Moment }, new Moment()],
  ['an object that takes a primitive', { [Symbol.hasInstance]: (value) => value === 1 }, 1],
])('instanceOf of %s', (_label, Class, instance) => {
  test.each(builds)('%s keeps its default', (_build, t) => {
    expect(render(t.instanceOf(Class).def(instance)).value).toBe(instance)
  })

  test('takes what instanceof takes, also as a member', () => {
    const type = full.instanceOf(Class)
    const union = oneOfType([type, String])
    const verdicts = (value) => [type, union].map((one) => isQuiet(one, value))
    expect([...verdicts(instance), isQuiet(arrayOf(type), [instance])]).toEqual([true, true, true])
    expect([...verdicts({}), isQuiet(arrayOf(type), [{}])]).toEqual([false, false, false])
    expect(isQuiet(arrayOf({ type: Class }), [instance])).toBe(true)
  })
})

test('instanceOf takes a class that is also a schema', () => {
  class Model {
    static '~standard' = {}
  }
  expect(isQuiet(full.instanceOf(Model), new Model())).toBe(true)
})

test('a shape takes a built-in that has one of its fields', () => {
  const file = new File(['text'], 'a.txt')
  expect(isQuiet(shape({ name: String, size: Number }).loose, file)).toBe(true)
  expect(message(shape({ name: Number }).loose, file)).toContain('name: value "a.txt"')
  expect(message(shape({ id: Number }).loose, file)).toContain('should be of type "Object"')
  expect(message(shape({ length: Number }).loose, [])).toContain('should be of type "Object"')
})

test.each([
  [{ value: 1 }, true],
  [{ value: 1, issues: undefined }, true],
  [{ issues: [] }, 'schema - its schema refuses it'],
  [{ issues: [{ message: 'no' }] }, 'schema - no'],
  [{ issues: [{ message: 'no', path: undefined }] }, 'schema - no'],
  [{ issues: [{ message: 'no', path: [] }], value: 1 }, 'schema - no'],
  [
    { issues: [{ message: 'no', path: ['a', { key: 0 }, { key: 'b' }, 1] }] },
    'schema - a[0].b[1]: no',
  ],
  [
    { issues: [{ message: 'no', path: [Symbol('a'), { key: Symbol('b') }] }] },
    'schema - ["Symbol(a)"]["Symbol(b)"]: no',
  ],
  [{ issues: [{ message: 'no', path: [{ key: { id: 1 } }] }] }, 'schema - ["{id}"]: no'],
])('a result of a Standard Schema, case %#', (result, expected) => {
  expect(message(schemaGiving(result), 1)).toBe(expected)
})

describe('the name of the prop', () => {
  const props = { page: integer(), size: Number }

  test('ends the first line, where one prop holds the value', () => {
    expect(warningsOf(() => mount(props, { page: 0.5, size: 1 }))).toEqual([
      'integer - value "0.5" should be an integer in prop "page"',
    ])
    expect(warningsOf(() => mount({ user }, { user: reactive({ id: NaN, more: 1 }) }))).toEqual([
      expect.stringMatching(/^shape - 2 problems in prop "user"\n/),
    ])
  })

  test('is left out if two props hold the value, or none does', () => {
    const unnamed = ['integer - value "0.5" should be an integer']
    expect(warningsOf(() => mount(props, { page: 0.5, size: 0.5 }))).toEqual(unnamed)
    expect(warningsOf(() => [0.5].every(integer().validator))).toEqual(unnamed)
  })
})

describe.each([
  ['custom', (check, text) => custom(check, text)],
  ['.validate', (check, text) => any().validate(check, text).isRequired],
])('own messages of %s', (_label, define) => {
  test.each([
    ['a text', () => false, 'too small', '(too small)'],
    ['a function', () => false, (value) => `${value} is too small`, '(1 is too small)'],
    ['an error', () => new RangeError('out of range'), 'unused', '(out of range)'],
    ['a DOMException', () => new DOMException('denied'), undefined, '(denied)'],
  ])('%s', (_kind, check, text, end) => {
    expect(message(define(check, text), 1)).toContain(`value "1" should pass its check ${end}`)
  })

  test('a string passes, and so does a checked error that is handed back', () => {
    const text = jest.fn()
    expect(
      message(
        define(() => 'too small', text),
        1,
      ),
    ).toBe(true)
    expect(
      message(
        define((value) => value),
        new Error('a prop'),
      ),
    ).toBe(true)
    expect(text).not.toHaveBeenCalled()
  })
})

describe('an enum as a member', () => {
  test.each([
    [{ Low: 'l', High: 'h' }],
    [{ Only: 'one' }],
    [{ default: 'default', primary: 'PRIMARY' }],
    [{ low: 0, high: 1 }],
  ])('gets one warning that points to oneOf: %j', (Level) => {
    let type
    expect(warningsOf(() => (type = shape({ level: Level })))).toEqual([
      'member "level" looks like an enum; for its values, use oneOf(Object.values(…))',
    ])
    expect(isQuiet(type, { level: 5 })).toBe(true)
  })

  test.each([
    [{ Low: 'l', High: 'h' }, 'for its values, use oneOf(Object.values(…))'],
    [
      { 0: 'Low', 1: 'High', Low: 0, High: 1 },
      "for its values, use oneOf(Object.values(…).filter((value) => typeof value === 'number'))",
    ],
    [{ 0: 'Low', Low: 0, High: 'h' }, 'list its members in oneOf([…])'],
  ])('the advice leaves out the names of %j, in oneOf too', (Level, advice) => {
    expect(warningsOf(() => shape({ level: Level }))).toEqual([
      `member "level" looks like an enum; ${advice}`,
    ])
    expect(() => oneOf(Level)).toThrow(`oneOf expects an array, not an enum; ${advice}`)
  })

  test.each([
    [{ default: 'default' }],
    [{ default: 1, min: 0 }],
    [{ label: 'Size', description: 'How large' }],
    [{ since: 2 }],
    [{ type: Number, Unit: 'px' }],
  ])('real prop options stay quiet: %j', (options) => {
    expect(printedBy(() => shape({ level: options }))).toEqual([])
  })
})

describe('a check that throws', () => {
  const isUrl = (text) => !!new URL(text)

  test.each([
    [custom(isUrl, 'needs an absolute URL')],
    [string().validate(isUrl, () => 'needs an absolute URL')],
  ])('adds the value and its message, case %#', (type) => {
    expect(message(type, 'nope')).toMatch(
      /checking threw ".*Invalid URL.*"; value "nope" should pass its check \(needs an absolute URL\)$/,
    )
  })

  test('keeps its own error if the message throws too', () => {
    expect(
      message(
        custom(isUrl, (text) => text.a.b),
        'nope',
      ),
    ).toMatch(/threw ".*Invalid URL.*"$/)
  })
})

test.each(['my.Range', 'My Range', 'Range', 'Generator Settings'])(
  "a user's class with the tag %j is no built-in",
  (tag) => {
    class Getter {
      get [Symbol.toStringTag]() {
        return tag
      }
    }
    class Field {
      [Symbol.toStringTag] = tag
    }
    for (const value of [new Getter(), new Field()])
      expect([message(objectOf(Number), value), message(shape({}), value)]).toEqual([true, true])
  },
)

test('built-ins with tags like those are still refused', () => {
  const builtIns = [
    new Intl.Locale('en'),
    [].values(),
    (function* () {})(),
    new Uint8Array(),
    new Range(),
  ]
  for (const value of builtIns)
    expect(message(objectOf(null), value)).toContain('should be of type "Object"')
})
