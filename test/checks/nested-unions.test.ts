// Unions without a tag, inside one another. The work is counted, not timed.
import { reactive, ref, shallowReactive } from 'vue'
import { full } from '../support/builds'
import { message } from '../support/verdicts'

const { arrayOf, custom, lazy, number, oneOfType, shape, tuple, validateType } = full

const DEPTH = 40
const required = number().isRequired

// How a member holds the next union, how a value holds the next value, and the step between them.
const WAYS = {
  'a later field': [
    (next, key) => shape({ next, [key]: required }),
    (next) => ({ next, c: 1 }),
    '.next',
  ],
  'the type of a later field': [
    (next, key) => shape({ next, own: { a: String, b: Boolean, c: Number }[key] }).loose,
    (next) => ({ next, own: 1 }),
    '.next',
  ],
  'a field beside a list': [
    (next, key) => shape({ list: arrayOf(next), [key]: required }),
    (next) => ({ list: [next], c: 1 }),
    '.list[0]',
  ],
  'a later item': [
    (next, key) => tuple([next, { a: String, b: Boolean, c: Number }[key]]),
    (next) => [next, 1],
    '[0]',
  ],
}

describe.each(Object.entries(WAYS))('members that differ in %s', (_way, [member, wrap, step]) => {
  function chain(end) {
    const last = jest.fn((value) => value === 1)
    let type = shape({ end: custom(last, 'one') })
    let value = { end }
    for (let level = 0; level < DEPTH; level++) {
      const next = type.isRequired
      type = oneOfType(['a', 'b', 'c'].map((key) => member(next, key)))
      value = wrap(value)
    }
    return { type, value, last }
  }

  test.each([(value) => value, reactive])(
    'pass a good value without going over it again',
    (see) => {
      const { type, value, last } = chain(1)
      expect(validateType(type, see(value), true)).toBe(true)
      expect(last.mock.calls.length).toBeLessThanOrEqual(9)
    },
  )

  test('name the last field of a bad one', () => {
    const { type, value, last } = chain(2)
    expect(message(type, value)).toContain(`${step.repeat(5)}.end: value "2" should pass its check`)
    expect(last.mock.calls.length).toBeLessThanOrEqual(9)
  })
})

const either = (next) => oneOfType(['a', 'b'].map((key) => shape({ next, [key]: required })))
const twice = either(either(shape({ end: required })))

test('an object that appears in two places is reported in both', () => {
  const shared = { next: { next: { end: 'x' }, b: 1 }, b: 1 }
  expect(message(arrayOf(twice), [shared, shared]).match(/\[\d\][\w.]+/g)).toEqual([
    '[0].next.next.end',
    '[1].next.next.end',
  ])
})

test('an object is judged anew behind another proxy', () => {
  const shared = { next: { next: { end: ref(1) }, b: 1 }, b: 1 }
  const problems = message(arrayOf(twice), [reactive(shared), shallowReactive(shared)])
  expect(problems).toMatch(/^arrayOf - \[1\]\.next\.next\.end: .*ref/)
})

test('a result that depends on the enclosing lazy members is not cached', () => {
  const first = oneOfType([lazy(() => second), twice])
  const second = oneOfType([lazy(() => first), either(either(shape({ other: required })))])
  const value = { next: { next: { end: 1 }, b: 1 }, b: 1 }
  expect(validateType(tuple([lazy(() => first), second]), [value, value], true)).toBe(true)
})
