import { reactive } from 'vue'
import { z } from 'zod'
import { full } from '../support/builds'
import { message } from '../support/verdicts'

const { arrayOf, instanceOf, number, object, oneOf, oneOfType, refine, schema, shape, string } =
  full

const isVNode = (value) => !!value.__v_isVNode
const widget = (type, value) => shape({ config: shape({ type: oneOf([type]) }), value })
const range = shape({ from: Number, to: Number })

describe.each([
  ['in this order', (members) => members],
  ['in reverse order', (members) => members.toReversed()],
])('a union with its members %s blames the one that', (_label, arrange) => {
  test.each([
    [
      'declares the key, although it has more problems',
      [shape({ ids: arrayOf(Number) }).loose, shape({ error: string().isRequired }).loose],
      { ids: ['1', '2'] },
      /^oneOfType - 2 problems\n {2}ids\[0]/,
    ],
    [
      'has a matching tag further down',
      [widget('text', String), widget('count', Number)],
      { config: { type: 'count' }, value: '5' },
      /^oneOfType - value: /,
    ],
    [
      'declares the fields, and not one that takes any object',
      [object().validate(isVNode), shape({ label: String, icon: String })],
      { label: 1, icon: 'a' },
      /^oneOfType - label: /,
    ],
    [
      'takes any object, if no other declares its fields',
      [object().validate(isVNode), shape({ label: String })],
      { other: 1 },
      /should pass its check \(isVNode\)$/,
    ],
    [
      'the value fits, apart from a check',
      [refine(range, ({ from, to }) => from < to, 'ordered'), shape({ from: Number, to: String })],
      { from: 2, to: 1 },
      /should pass its check \(ordered\)$/,
    ],
    [
      'fits most items, although not the first ones',
      [arrayOf(String), arrayOf(Number)],
      [...Array(6).fill('a'), ...Array(94).fill(1)],
      /^oneOfType - 6 problems/,
    ],
    [
      'fits most items, although not the largest one',
      [arrayOf(shape({ id: Number })), arrayOf(String)],
      ['a', 'b', { id: 1 }],
      /^oneOfType - \[2]: /,
    ],
    [
      'is a schema with fewer problems',
      [
        schema(z.object({ id: z.number(), a: z.string(), b: z.string() })),
        shape({ id: Number, c: String }),
      ],
      { id: 1, a: 'a', b: 2 },
      /^oneOfType - b: /,
    ],
  ])('%s', (_what, members, value, expected) => {
    expect(message(oneOfType(arrange(members)), value)).toMatch(expected)
    expect(message(oneOfType(arrange(members)), reactive(value))).toMatch(expected)
  })
})

test('choosing a member runs no getter and no test of a class a second time', () => {
  const read = jest.fn(() => 1)
  const hasInstance = jest.fn(() => true)
  const Tested = Object.defineProperty(class Tested {}, Symbol.hasInstance, { value: hasInstance })
  const members = [shape({ a: Number, b: instanceOf(Tested), c: String }), shape({ d: Number })]
  const value = Object.defineProperty({ b: {}, c: 1 }, 'a', { get: read, enumerable: true })
  full.default.utils.validate(value, oneOfType(members))
  const calls = [read, hasInstance].map((fn) => fn.mock.calls.splice(0).length)
  expect(message(oneOfType(members), value)).toMatch(/^oneOfType - c: /)
  expect([read, hasInstance].map((fn) => fn.mock.calls.length)).toEqual(calls)
})

describe('a missing field', () => {
  const about = (key, value) =>
    message(shape({ [key]: string().isRequired, thumbnailSize: number() }).loose, value)

  test.each([
    ['thumbnail', 'thumbnailUrl'],
    ['thumbnailUrl', 'thumbnail'],
    ['title', 'page_title'],
    ['userId', 'user_id'],
    ['id', 'ID'],
    ['tag', 'tags'],
    ['address', 'adress'],
    ['width', 'widht'],
  ])('%s names the similar key %s', (key, other) => {
    expect(about(key, { [other]: 'a', count: 1 })).toBe(
      `shape - required field "${key}" is missing; the value has "${other}"`,
    )
  })

  test.each([
    ['an unrelated key', 'title', { name: 'a' }],
    ['a key that only contains a short name', 'id', { userId: 'a', valid: 'a' }],
    ['a key that contains it inside a word', 'title', { subtitle: 'a' }],
    ['another word of the same length', 'start', { smart: 'a' }],
    ['a word with another first letter', 'state', { estate: 'a' }],
    ['a declared key', 'thumbnail', { thumbnailSize: 1 }],
    ['several similar keys', 'name', { firstName: 'a', lastName: 'a' }],
  ])('keeps its words beside %s', (_label, key, value) => {
    expect(about(key, value)).toBe(`shape - required field "${key}" is missing`)
  })
})
