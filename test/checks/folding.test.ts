// A warning with more than ten problems lists each of them once, with the number of its repeats.
import fc from 'fast-check'
import * as v from 'valibot'
import { z } from 'zod'
import { define, definitions, likelyValue } from '../properties/definitions'
import { full } from '../support/builds'
import { loadOtherBuild } from '../support/copies'
import { message } from '../support/verdicts'

const { arrayOf, custom, lazy, mapOf, number, objectOf, oneOf, oneOfType } = full
const { refine, schema, shape, string, tuple } = full

const range = (length, make) => Array.from({ length }, (_, index) => make(index))
const linesOf = (type, value) => message(type, value).split('\n  ')
const row = shape({ id: Number, title: string().isRequired })

test.each([
  ['a list', (list) => list],
  ['a union', (list) => oneOfType([list, String])],
  ['lazy', (list) => lazy(() => list)],
])('in %s, repeats hide no other problem', (_label, wrap) => {
  const rows = range(200, (id) => ({ id, title: id === 137 ? null : 'a', minutes: id }))
  expect(linesOf(wrap(arrayOf(row)), rows)).toEqual([
    expect.stringMatching(/^\w+ - 201 problems$/),
    '[0]: unknown key "minutes" (allowed: "id", "title"; .loose allows others), and 199 more like it',
    '[137].title: value "null" should be of type "String" (got Null)',
  ])
})

test('ten problems are not folded', () => {
  expect(linesOf(arrayOf(String), Array(10).fill(1))).toHaveLength(11)
  expect(linesOf(arrayOf(String), Array(11).fill(1))).toHaveLength(2)
})

test.each([
  ['values of one type', arrayOf(Number), range(20, String), 1],
  ['values of two types', arrayOf(string().isRequired), range(20, (n) => (n % 2 ? null : n)), 2],
  ['the keys of objectOf', objectOf(String), { ...range(20, Number) }, 1],
  [
    'those keys below lazy',
    arrayOf(lazy(() => objectOf(String))),
    Array(2).fill({ ...range(20, Number) }),
    1,
  ],
  [
    'the keys and the values of a Map',
    mapOf(String, String),
    new Map(range(20, Number).entries()),
    2,
  ],
  ['two fields', arrayOf(shape({ a: String, b: String })), range(20, () => ({ a: 1, b: 1 })), 2],
  ['two unknown keys', arrayOf(shape({})), range(20, () => ({ a: 1, b: 1 })), 2],
  ['the places of a tuple', arrayOf(tuple([String, String])), range(20, () => [1, 1]), 2],
  [
    "Valibot's messages, which hold the value",
    schema(v.array(v.object({ id: v.number() }))),
    range(20, (n) => ({ id: `${n}` })),
    1,
  ],
  [
    'values of two types for a schema',
    schema(v.array(v.object({ id: v.number() }))),
    range(20, (n) => ({ id: n % 2 ? null : `${n}` })),
    2,
  ],
  [
    'two constraints of a schema',
    schema(z.array(z.number().min(10).max(10))),
    range(21, Number),
    2,
  ],
  [
    "another build's messages",
    arrayOf(loadOtherBuild().shape({ id: Number })),
    range(20, (n) => ({ id: `${n}` })),
    1,
  ],
  [
    'an unknown tag',
    arrayOf(oneOfType(['a', 'b'].map((kind) => shape({ kind: oneOf([kind]) })))),
    range(20, () => ({ kind: 'new' })),
    1,
  ],
])('%s', (_label, type, value, count) => {
  expect(linesOf(type, value).slice(1)).toEqual(
    Array(count).fill(expect.stringMatching(/like it$/)),
  )
})

test('after ten different problems, it counts the others', () => {
  const lines = linesOf(shape({}), { ...range(25, Number) })
  expect([lines[0], lines.length, lines[11]]).toEqual([
    'shape - 25 problems',
    12,
    'and 15 other problems',
  ])
})

test("the wording of the user's message does not count", () => {
  const percent = number().validate(
    (value) => value <= 100,
    (value) => `${value - 100} too many`,
  )
  const rows = range(200, (n) => ({ id: 101 + n, title: n === 137 ? null : 'a' }))
  expect(linesOf(arrayOf(shape({ ...row.fields, id: percent })), rows)).toEqual([
    'arrayOf - at least 12 problems',
    '[0].id: value "101" should pass its check (1 too many), and 10 more like it',
    '[137].title: value "null" should be of type "String" (got Null)',
    'your own checks stopped after ten problems',
  ])
})

test('two checks without a name differ', () => {
  const type = refine(
    custom((n) => n % 2),
    () => false,
  )
  expect(linesOf(arrayOf(type), range(11, Number)).slice(1)).toEqual([
    '[0]: value "0" should pass its check, and 5 more like it',
    '[1]: value "1" should pass its check, and 4 more like it',
  ])
})

test.each([
  [1, ''],
  [3, ' (also "v1", "v2")'],
  [5, ' (also "v1", "v2", "v3", "v4")'],
  [6, ' (also "v1", "v2", "v3", "v4", …)'],
])('of %i values that a oneOf refuses, up to five are named', (count, also) => {
  const values = range(20, (n) => `v${n % count}`)
  expect(linesOf(arrayOf(oneOf(['a'])), values)[1]).toBe(
    `[0]: value "v0" should be one of "a", and 19 more like it${also}`,
  )
})

test('it stops after 500 problems, and says so', () => {
  expect(linesOf(arrayOf(String), Array(100_000).fill(1))).toEqual([
    'arrayOf - at least 501 problems',
    '[0]: value "1" should be of type "String" (got Number), and 500 more like it',
    'the check stopped there',
  ])
})

test('it claims no total if another build has stopped first', () => {
  const type = shape({ ids: loadOtherBuild().arrayOf(String) })
  expect(linesOf(type, { ids: Array(50).fill(1) })[0]).toBe('shape - at least 11 problems')
})

test('a long chain and a huge shared structure are listed too', () => {
  const node = shape({ id: Number, next: lazy(() => node) })
  const chain = range(20_000, () => 'a').reduce((next, id) => ({ id, next }), undefined)
  const either = (member) => oneOfType([arrayOf(member), objectOf(member)])
  const nested = range(6, Number).reduce((inner) => Array(100).fill(inner), 1)
  for (const lines of [
    linesOf(node, chain),
    linesOf(range(6, Number).reduce(either, String), nested),
  ])
    expect(lines[0]).toMatch(/at least \d+ problems$/)
})

test('the lines of a long list are those that its rows give one by one', () => {
  // Two problems count as the same here if their texts are, without positions and values.
  const kindOf = (line) =>
    line
      .replace(/, and \d+ more like it.*$/, '')
      .replace(/value ".*?" should/, '')
      .replace(/^\[\d+\]/, '')
  let folded = 0
  fc.assert(
    fc.property(
      definitions({ additions: true }),
      fc.array(likelyValue, { minLength: 1, maxLength: 3 }),
      (node, samples) => {
        const list = arrayOf(define(full, node))
        const rows = [...Array(30).fill(samples[0]), ...samples].map((one) =>
          JSON.parse(JSON.stringify(one)),
        )
        const alone = rows.flatMap((one) => {
          const text = message(list, [one])
          return text === true
            ? []
            : text.replace(/^arrayOf - (\d+ problems\n {2})?/, '').split('\n  ')
        })
        if (alone.length <= 10) return
        const [heading, ...lines] = linesOf(list, rows)
        if (heading.includes('at least')) return
        folded++
        expect(heading).toBe(`arrayOf - ${alone.length} problems`)
        expect(alone.map(kindOf)).toEqual(expect.arrayContaining(lines.map(kindOf)))
        const withoutPaths = (texts) =>
          new Set(texts.map((text) => kindOf(text).replace(/^.*?: /, '')))
        expect(withoutPaths(lines)).toEqual(withoutPaths(alone))
      },
    ),
    { seed: 49, numRuns: 300 },
  )
  expect(folded).toBeGreaterThan(100)
})

describe('the constraints of a schema', () => {
  const { z } = require('zod')
  const v = require('valibot')
  const linesFor = (item) => {
    const values = Array.from({ length: 12 }, (_, index) => 'abcdefghijkl'[index])
    return full
      .validateType(full.arrayOf(full.schema(item)), values, true)
      .split('\n')
      .slice(1)
  }
  const refuse = () => false

  test.each([
    ['patterns of zod', z.string().regex(/A/).regex(/\d/)],
    [
      'refinements of zod',
      z
        .string()
        .refine(refuse, 'one')
        .refine(refuse, { error: ({ input }) => `${input} is bad` }),
    ],
    ['patterns of Valibot', v.pipe(v.string(), v.regex(/A/), v.regex(/\d/))],
    [
      'checks of Valibot',
      v.pipe(
        v.string(),
        v.check(refuse),
        v.check(() => false),
      ),
    ],
  ])('fold apart for two %s', (_label, item) => {
    expect(linesFor(item)).toEqual(Array(2).fill(expect.stringContaining('and 11 more like it')))
  })
})
