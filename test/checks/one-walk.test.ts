// A value is checked once, at a bounded cost, and the result never depends on what is printed.
import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { h, reactive } from 'vue'
import { define, definitions, likelyValue } from '../properties/definitions'
import { fits } from '../properties/reference'
import { full } from '../support/builds'
import { printedBy, warningsOf } from '../support/console'
import { mount } from '../support/render'
import { message } from '../support/verdicts'
import { vues } from '../support/vues'

const { arrayOf, config, custom, lazy, oneOf, oneOfType } = full
const { shape, string, validateType } = full

const range = (length, make) => Array.from({ length }, (_, index) => make(index))

function runInSmallHeap(code) {
  const script = `const t = require(${JSON.stringify(require.resolve('vue-types'))})
    const range = (length, make) => Array.from({ length }, (_, index) => make(index))
    ${code}`
  return String(execFileSync(process.execPath, ['--max-old-space-size=64', '-e', script]))
}

afterEach(() => (config.silent = false))

test('every failed check prints its warning, and Vue adds its line', () => {
  const size = oneOf(['sm', 'md'])
  const [Button, Avatar] = range(2, () => ({ props: { size }, render: () => null }))
  const root = () => [...range(5, () => h(Button, { size: 'small' })), h(Avatar, { size: 'xl' })]
  const printed = printedBy(() => vues.at(-1)[1].mountRoot(root))
  expect([printed.length, printed.at(-2)]).toEqual([12, expect.stringContaining('"xl"')])
})

test('a validator gives the same result at every call', () => {
  const { validator } = oneOf(['a'])
  const form = reactive({ p: 'b' })
  printedBy(() => expect(range(6, () => validator(form.p, form))).toEqual(Array(6).fill(false)))
})

test('a check that keeps state sees each value once', () => {
  const seen = new Set()
  const id = custom((value) => !seen.has(value) && seen.add(value), 'unique')
  const rows = range(30, (id) => ({ id, title: 1 }))
  expect(message(arrayOf(shape({ id, title: String })), rows)).not.toContain('unique')
})

test("past ten problems, no function of the user's is called", () => {
  const rows = arrayOf(custom((value) => validateType(shape({ id: Number }), value)))
  expect(warningsOf(() => mount({ rows }, { rows: Array(2000).fill({ id: 'a' }) }))).toHaveLength(
    12,
  )
})

test('where nothing is printed, the walk stops at the eleventh problem', () => {
  const read = jest.fn(() => 'a')
  const rows = range(1000, () => Object.defineProperty({}, 'id', { get: read }))
  const type = arrayOf(shape({ id: Number }))
  expect(full.default.utils.validate(rows, type)).toBe(false)
  config.silent = true
  expect([type.validator(rows), validateType(type, rows)]).toEqual([false, false])
  expect(read).toHaveBeenCalledTimes(3 * 11)
})

describe('a value that was passed over in a discarded member is checked in the next', () => {
  const never = shape({ id: custom(() => false) })
  const inner = oneOfType([never, shape({ other: String })])
  test.each([
    ['lazy', lazy(() => never), { id: 1 }],
    [
      'nested unions',
      oneOfType([shape({ a: inner, b: string().isRequired }), shape({ a: inner })]),
      { a: { id: 1 } },
    ],
  ])('%s', (_label, last, value) => {
    const withList = (item) => shape({ list: arrayOf(item), last })
    const type = oneOfType([withList(String), withList(Number)])
    expect(message(type, { list: range(20, Number), last: value })).toContain('id: value "1"')
  })
})

test('a bad object that many rows share hides no other problem', () => {
  const user = shape({ id: Number })
  const row = shape({ author: lazy(() => user), rank: custom((rank) => rank !== 900) })
  const author = { id: 'a' }
  const rows = range(1000, (rank) => ({ author, rank }))
  expect(message(arrayOf(row), rows)).toMatch(/^arrayOf - 2 problems\n.*\n {2}\[900\]\.rank/)
})

test('valid values of a union do not use up the budget', () => {
  const owner = oneOfType([shape({ team: String }), shape({ user: String })])
  const rows = range(2000, (n) => ({ owner: { user: 'a' }, id: n < 1800 ? n : n === 1990 || 'a' }))
  expect(message(arrayOf(shape({ owner, id: Number })), rows)).toMatch(/^arrayOf - 200 problems/)
})

test('with or without a budget, long lists get the result of the reference', () => {
  const counts = { true: 0, false: 0 }
  const nodes = definitions({ additions: true })
  fc.assert(
    fc.property(nodes, likelyValue, (node, value) => {
      // The first member fails with many problems, and meets the value with its checks skipped.
      const member = define(full, node)
      const holder = shape({ value: member })
      const withList = (item) => shape({ list: arrayOf(item), last: lazy(() => holder) })
      const type = oneOfType([withList(String), withList(Number)])
      const expected = fits(node, value)
      counts[expected]++
      for (const length of [20, 600]) {
        const data = { list: range(length, Number), last: { value } }
        const results = [message(type, data) === true, full.default.utils.validate(data, type)]
        expect(results).toEqual([expected, expected])
      }
    }),
    { seed: 53, numRuns: 400 },
  )
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(50)
})

test.each([
  [
    '10,000 rows that fit none of 40 shapes',
    `const fields = (n) => Object.fromEntries(range(8, (at) => ['f' + n + at, t.string().isRequired]))
     const type = t.arrayOf(t.oneOfType(range(40, (n) => t.shape(fields(n)))))
     const value = range(10000, (id) => ({ id }))`,
  ],
  [
    '20,000 bad rows of a recursive union',
    `const self = t.lazy(() => type)
     const type = t.oneOfType([String, Number, Boolean, t.arrayOf(self), t.objectOf(self)])
     const value = range(20000, (id) => ({ id, more: [{ a: () => {}, b: new Date() }] }))`,
  ],
])('%s take little memory', (_label, code) => {
  const output = runInSmallHeap(`${code}; console.log(t.validateType(type, value, true))`)
  expect(output).toContain('the check stopped there')
})

test('a shape takes or refuses a large typed array without listing its keys', () => {
  const code = `const bytes = new Uint8Array(2e7)
    const view = t.shape({ buffer: Object, stride: t.number().isRequired })
    const types = [t.oneOfType([view, Uint8Array]), t.shape({ length: Number }).loose, view.loose, view]
    console.log(types.map((type) => t.validateType(type, bytes, true)).join('\\n'))`
  expect(runInSmallHeap(code).trim().split('\n')).toEqual([
    'true',
    'true',
    'shape - required field "stride" is missing',
    'shape - value "Uint8Array(20000000)" should be of type "Object" (got Uint8Array)',
  ])
})

test.each([
  ['one long list', [Array(600).fill(1)]],
  ['many short lists', Array(200).fill(Array(20).fill(1))],
])('the failed trials of valid data in %s hide no later problem', (_label, data) => {
  const { arrayOf, oneOfType, shape, validateType } = full
  const lists = arrayOf(oneOfType([arrayOf(String), arrayOf(Number)]))
  const type = shape({ data: lists, rows: arrayOf(Number), title: String })
  const text = validateType(type, { data, rows: Array(30).fill('1'), title: 1 }, true)
  expect(text).toMatch(/^shape - 31 problems\n.*29 more like it\n {2}title: .*$/)
})
