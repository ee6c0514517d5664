// `optional`, `nullable(member)`, and the shapes that are derived from another.
import { builds, full } from '../support/builds'
import { warningsOf } from '../support/console'
import { describeOne } from '../support/describe'
import { isQuiet, receives, render } from '../support/render'
import { message, testVerdicts } from '../support/verdicts'

const articleOf = (t) =>
  t.shape({
    id: t.integer().isRequired,
    title: { type: String, required: true },
    bio: t.nullable(String).isRequired,
    note: String,
  })
const inField = (define) => (t) => t.shape({ a: define(t) })
const ABSENT_VALUES = [{}, { a: undefined }]

testVerdicts([
  [
    'optional',
    inField((t) => t.optional(String)),
    [...ABSENT_VALUES, { a: 'a' }],
    [{ a: null }, { a: 1 }],
  ],
  [
    'optional of a required member',
    inField((t) => t.optional(t.integer().isRequired)),
    ABSENT_VALUES,
    [{ a: null }, { a: 0.5 }],
  ],
  [
    'optional in a spread',
    inField((t) => ({ ...t.optional(String) })),
    ABSENT_VALUES,
    [{ a: null }],
  ],
  [
    'optional in refine',
    inField((t) => t.refine(t.optional(String), Boolean)),
    ABSENT_VALUES,
    [{ a: null }, { a: '' }],
  ],
  [
    'optional in fromType',
    inField((t) => t.fromType('n', t.optional(String))),
    ABSENT_VALUES,
    [{ a: null }],
  ],
  [
    'optional with .validate',
    inField((t) => t.optional(t.string().validate(() => false)).validate(Boolean)),
    [{ a: 'a' }],
    [{ a: null }, { a: '' }],
  ],
  [
    'optional with .loose',
    inField((t) => t.optional(t.shape({})).loose),
    [{ a: { b: 1 } }],
    [{ a: null }],
  ],
  ['optional items', (t) => t.arrayOf(t.optional(String)), [['a', undefined]], [[null]]],
  [
    'optional of nullable',
    inField((t) => t.optional(t.nullable(String))),
    [...ABSENT_VALUES, { a: null }],
    [{ a: 1 }],
  ],
  [
    'required nullable',
    inField((t) => t.nullable(String).isRequired),
    [{ a: null }, { a: 'a' }],
    [...ABSENT_VALUES, { a: 1 }],
  ],
  [
    'nullable of a required member',
    inField((t) => t.nullable(t.string().isRequired)),
    [{ a: null }],
    ABSENT_VALUES,
  ],
  [
    'pick',
    (t) => t.pick(articleOf(t), ['id', 'note']),
    [{ id: 1 }],
    [{}, { id: 1, note: 1 }, { id: 1, title: 'a' }],
  ],
  ['omit', (t) => t.omit(articleOf(t), ['title', 'bio']), [{ id: 1 }], [{}, { id: 1, title: 'a' }]],
  [
    'partial',
    (t) => t.partial(articleOf(t)),
    [{}, { bio: null, note: null }],
    [{ id: null }, { title: null }, { title: 1 }, { more: 1 }],
  ],
  [
    'a shape from a loose one',
    (t) => t.partial(t.omit(articleOf(t).loose, ['id'])),
    [{ id: 'a' }],
    [{ title: 1 }],
  ],
  [
    'a shape from a nullable one',
    (t) => t.pick(t.nullable(articleOf(t)).loose, ['id']).isRequired,
    [{ id: 1, more: 1 }],
    [{}, null],
  ],
  [
    'a partial shape with listed keys',
    (t) => t.partial(articleOf(t), ['id', 'bio', 'note']),
    [{ title: 'a' }],
    [
      { id: 1, bio: null },
      { title: 'a', id: null },
    ],
  ],
  [
    'a loose nullable shape',
    (t) => t.nullable(t.shape({ id: Number })).loose.isRequired,
    [null, { id: 1, more: 1 }],
    [{ id: 'a' }, 1],
  ],
  [
    'validate on a nullable native, which replaces the earlier check and does not see null',
    (t) => t.nullable(t.string().validate(() => false)).validate((text) => text.length).isRequired,
    [null, 'a'],
    [''],
  ],
  ['a numeric key', (t) => t.pick(t.shape({ 1: Number, 2: Number }), [1]), [{ 1: 1 }], [{ 2: 1 }]],
])

describe.each(builds)('%s', (_build, t) => {
  test('a derived shape has neither the default nor the required of its source, which stays as it is', () => {
    const source = articleOf(t).def(() => ({})).isRequired
    const before = [{ ...source }, { ...source.fields }, { ...source.fields.id }]
    for (const derived of [t.pick(source, ['id']), t.omit(source, ['id']), t.partial(source)])
      expect(render(derived)).toEqual({ value: undefined, printed: [] })
    expect([{ ...source }, { ...source.fields }, { ...source.fields.id }]).toEqual(before)
  })

  test('partial leaves the fields that are not required as they are', () => {
    expect(t.partial(articleOf(t)).fields.note).toBe(String)
  })

  test('optional keeps the other options, and Vue lets null through for a whole prop', () => {
    const type = t.optional({ type: String, required: true, default: 'a', label: 'A' })
    expect([type.label, receives(type), receives(type, null)]).toEqual(['A', 'a', null])
    expect(receives(t.optional(String).def(null))).toBe(null)
  })

  test('the class gets none of the new names, and keeps its nullable', () => {
    expect(['pick', 'omit', 'partial', 'optional'].filter((name) => name in t.default)).toEqual([])
    expect([t.default.nullable, t.nullable()].map((type) => 'def' in type)).toEqual([false, false])
  })
})

test('a null tag that its member allows is not blamed', () => {
  const { nullable, oneOf, oneOfType, shape } = full
  const [a, b] = ['a', 'b'].map((tag) => shape({ kind: nullable(oneOf([tag])), [tag]: Number }))
  expect(message(oneOfType([a, b]), { kind: null, b: '1' })).toMatch(/^oneOfType - b: /)
})

test.each(['pick', 'omit', 'partial'])('%s warns once that it drops a check', (name) => {
  const refined = full.refine(articleOf(full), () => false)
  for (const source of [refined, full.nullable(refined).loose])
    expect(warningsOf(() => full[name](source, ['id']))).toEqual([
      `${name} drops the shape's own check; derive first, then refine: refine(${name}(…), check)`,
    ])
})

test('a nullable list of constructors in a union takes an array for Object, as Vue does', () => {
  const { nullable, oneOfType } = full
  expect(isQuiet(oneOfType([nullable(oneOfType([String, Object])), Number]), [])).toBe(true)
})

test('partial can be passed to map', () => {
  expect(isQuiet([articleOf(full)].map(full.partial)[0], {})).toBe(true)
})

test('a warning names the null field', () => {
  expect(message(full.shape({ tags: full.optional(full.arrayOf(String)) }), { tags: null })).toBe(
    'shape - tags: value "null" should be of type "Array" (got Null)',
  )
})

test.each(['pick', 'omit', 'partial'])('%s warns once about a key that the shape lacks', (name) => {
  expect(warningsOf(() => full[name](articleOf(full), ['id', 'toString', 'toString']))).toEqual([
    `${name}: the shape has no field "toString" (it has "id", "title", "bio", "note")`,
  ])
  expect(() => full[name](articleOf(full), 'id')).toThrow(`${name} expects an array of keys`)
})

test.each(['pick', 'omit', 'partial'])('%s throws for what is no shape', (name) => {
  for (const source of [undefined, { fields: {} }, full.object(), full.nullable(Object)])
    expect(() => full[name](source, [])).toThrow(`[VueTypes error]: ${name} expects a shape`)
})

test.each(['optional', 'nullable'])('%s names itself for a mistaken member', (name) => {
  let type
  expect(warningsOf(() => (type = full[name]({ id: Number })))).toEqual([
    `the argument of ${name} needs shape() around it: write ${name}(shape({ … }))`,
  ])
  expect(isQuiet(full.arrayOf(type), [1, null])).toBe(true)
})

test('describeProps shows the derived fields', () => {
  expect(describeOne(full.partial(full.omit(articleOf(full), ['note']))).type).toBe(
    '{ id?: integer; title?: string; bio?: string | null }',
  )
})

test('the warning for a nullable list of values or union says that null is allowed', () => {
  const { nullable, oneOf, oneOfType } = full
  expect(message(nullable(oneOf(['x'])), 1)).toContain('should be of type "null" or be one of "x"')
  expect(message(nullable(oneOfType([String, Date])), 1)).toContain('"Date or String or null"')
})

test('describeProps ends a recursive nullable union with its constructors', () => {
  const { arrayOf, lazy, nullable, oneOfType } = full
  const tree = nullable(oneOfType([String, arrayOf(lazy(() => tree))]))
  expect(describeOne(tree).type).toBe('string | (string | unknown[] | null)[] | null')
})
