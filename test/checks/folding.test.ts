// A warning with more than ten problems lists each of them once, with the number of its repeats.
import fc from 'fast-check'
import { define, definitions, likelyValue } from '../properties/definitions'
import { full } from '../support/builds'
import { loadOtherBuild } from '../support/copies'
import { message } from '../support/verdicts'

const { arrayOf, custom, lazy, mapOf, nullable, objectOf, oneOf, oneOfType, shape, string } = full

const range = (length, make) => Array.from({ length }, (_, index) => make(index))
const linesOf = (type, value) => message(type, value).split('\n  ')
const row = shape({ id: Number, title: string().isRequired })

test.each([
  ['a list', (list) => list],
  ['a union', (list) => nullable(list)],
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
  ['two messages', arrayOf(custom((n) => new Error(n % 2 ? 'odd' : 'even'))), range(20, Number), 2],
  [
    'an unknown tag',
    arrayOf(oneOfType(['a', 'b'].map((kind) => shape({ kind: oneOf([kind]) })))),
    range(20, (n) => ({ kind: `new${n}` })),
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

test('it stops after 10,000 problems, and says so', () => {
  const check = jest.fn(() => false)
  expect(linesOf(arrayOf(custom(check, 'no')), Array(100_000).fill(1))).toEqual([
    'arrayOf - more than 10,000 problems',
    '[0]: value "1" should pass its check (no), and 9,999 more like it',
    'the check stopped there',
  ])
  expect(check).toHaveBeenCalledTimes(11 + 10_001)
})

test('it claims no total if another build has stopped first', () => {
  const type = shape({ ids: loadOtherBuild().arrayOf(String) })
  expect(linesOf(type, { ids: Array(50).fill(1) })[0]).toBe('shape - more than 10 problems')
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
    expect(lines[0]).toMatch(/more than 10,000 problems$/)
})

test("on valid data, a union's failed trial stops after eleven problems", () => {
  const check = jest.fn(() => false)
  const type = oneOfType([arrayOf(custom(check)), arrayOf(Number)])
  expect([message(type, Array(1000).fill(1)), check.mock.calls.length]).toEqual([true, 11])
})

test('the lines of a long list are those that its rows give one by one', () => {
  // Two problems count as the same here if their texts are, without positions and values.
  const kindOf = (line) =>
    line
      .replace(/, and \d+ more like it$/, '')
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
        folded++
        const [heading, ...lines] = linesOf(list, rows)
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
