// Text from data or from a user's check must not control a terminal, or forge a line in a log.
import * as v from 'valibot'
import { propsTable } from 'vue-types/describe'
import { full } from '../support/builds'
import { warningsOf } from '../support/console'
import { render } from '../support/render'

const { custom, instanceOf, mapOf, objectOf, oneOf, schema, shape, toType, validateType } = full

const TEXT = '\x1b[2Jx\n[Vue warn]: forged\r\x9b\u202e\u2066\u2028'
const ESCAPED = String.raw`\u001b[2Jx\n[Vue warn]: forged\r\u009b\u202e\u2066\u2028`
const named = (name) => Object.defineProperty(class {}, 'name', { value: name })
const refuse = () => false

test.each([
  ['a value', () => oneOf(['a']), TEXT],
  ['a listed value', () => oneOf([TEXT]), 'a'],
  ['a key', () => objectOf(Number), { [TEXT]: 'a' }],
  ['an unknown key', () => shape({}), { [TEXT]: 'a' }],
  ['the key of a Map', () => mapOf(String, Number), new Map([[TEXT, 'a']])],
  ["a schema's message", () => schema(v.number()), TEXT],
  ['a message', () => custom(refuse, TEXT), 'a'],
  ['a message function', () => custom(refuse, (value) => value), TEXT],
  ['a returned error', () => custom((value) => new Error(value)), TEXT],
  ['a thrown error', () => custom((value) => BigInt(value)), TEXT],
  ["a validator's name", () => toType(TEXT, { validator: refuse }), 'a'],
  ['the class of a value', () => shape({ a: Number }), { a: new (named(TEXT))() }],
  ['an expected class', () => shape({ a: instanceOf(named(TEXT)) }), { a: 1 }],
])('%s is escaped', (_label, define, value) => {
  const [warning] = render(define(), [value]).printed
  expect(warning).toContain(ESCAPED)
  expect(warning).toMatch(/^[ -~]* in prop "p"$/)
  expect(validateType(define(), value, true)).toMatch(/^[ -~]*$/)
})

test('a key in the warning about a mistake is escaped', () => {
  expect(warningsOf(() => shape({ [TEXT]: 1 }))[0]).toContain(ESCAPED)
})

test('text in other scripts stays as it is', () => {
  expect(validateType(Number, 'é 日本 שלום 👩‍💻', true)).toContain('é 日本 שלום 👩‍💻')
})

test('a symbol as the name of a class or as a message does not throw', () => {
  const { printed } = render(shape({ a: Number }), [{ a: new (named(Symbol('x')))() }])
  expect(printed[0]).toContain('(got Object)')
  const error = Object.assign(new Error(), { message: Symbol('x') })
  expect(
    validateType(
      custom(() => error),
      1,
      true,
    ),
  ).toContain('(Symbol(x))')
})

test('the name of a class stays in its row of a table', () => {
  const Class = named('A\nB')
  const table = propsTable({ props: { p: instanceOf(Class).def(() => new Class()) } })
  expect(table.split('\n')).toHaveLength(3)
})
