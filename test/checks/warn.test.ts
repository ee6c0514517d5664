import { full } from '../support/builds'
import { printedBy, warningsOf } from '../support/console'
import { isQuiet, receives } from '../support/render'

const {
  arrayOf,
  config,
  custom,
  integer,
  lazy,
  objectOf,
  oneOfType,
  shape,
  string,
  tuple,
  validateType,
} = full

afterEach(() => {
  Object.assign(config, { silent: false, logLevel: 'warn' })
  delete config.onWarn
})

test('validateType warns and gives false, or when silent gives the message', () => {
  expect(
    warningsOf(() => expect(validateType(string().isRequired, undefined)).toBe(false)),
  ).toHaveLength(1)
  expect(printedBy(() => expect(validateType(String, 1, true)).toContain('"String"'))).toEqual([])
  expect(printedBy(() => expect(validateType(string(), undefined)).toBe(true))).toEqual([])
})

test.each([
  ['config.silent', () => (config.silent = true)],
  ['production', () => jest.replaceProperty(process.env, 'NODE_ENV', 'production')],
])('%s prints nothing, and the result stays the same', (_label, turnOff) => {
  config.onWarn = jest.fn()
  turnOff()
  expect(printedBy(() => expect(validateType(String, 1)).toBe(false))).toEqual([])
  expect(config.onWarn).not.toHaveBeenCalled()
})

test('logLevel names the console method, which gets one argument so that no format applies', () => {
  const info = jest.spyOn(console, 'info').mockImplementation()
  config.logLevel = 'info'
  validateType(Number, '%c%s')
  expect(info.mock.calls).toEqual([
    ['[VueTypes warn]: value "%c%s" should be of type "Number" (got String)'],
  ])
})

test('onWarn takes the place of the console, and its error is passed on', () => {
  config.onWarn = jest.fn()
  expect(printedBy(() => validateType(String, 1))).toEqual([])
  expect(config.onWarn.mock.calls).toEqual([
    [expect.stringMatching(/^\[VueTypes warn\]: value "1"/)],
  ])
  config.onWarn = (message) => {
    throw new Error(message)
  }
  expect(() => receives(arrayOf(integer()), [0.5])).toThrow('[0]: value "0.5"')
  expect(() => string().def(1)).toThrow('invalid default')
  expect(() =>
    validateType(
      custom(async () => true),
      1,
    ),
  ).toThrow('cannot be waited for')
})

test.each([
  ['oneOf', 'an array'],
  ['oneOfType', 'an array'],
  ['tuple', 'an array'],
  ['custom', 'a function'],
  ['lazy', 'a function'],
  ['schema', 'a Standard Schema'],
  ['shape', 'an object'],
])('a wrong call of %s says that it expects %s', (name, expected) => {
  expect(() => full[name]()).toThrow(new TypeError(`[VueTypes error]: ${name} expects ${expected}`))
})

test('.validate expects a function', () => {
  expect(() => string().validate(/a/)).toThrow(
    new TypeError('[VueTypes error]: validate expects a function'),
  )
})

describe.each([
  [1],
  [0],
  [undefined],
  ['String'],
  [true],
  [{ type: 'string' }],
  [[String, 1]],
  [string],
])('the member %p', (member) => {
  test.each([
    ['count', () => shape({ count: member }), { count: Symbol() }],
    ['arrayOf', () => arrayOf(member), [Symbol()]],
    ['objectOf', () => objectOf(member), { a: Symbol() }],
    ['1', () => tuple([Number, member]), [1, Symbol()]],
    ['1', () => oneOfType([Number, member]), Symbol()],
    ['lazy', () => lazy(() => member), Symbol()],
  ])('gets one warning that names its key %s, and then accepts anything', (key, define, value) => {
    let type
    expect(printedBy(() => receives((type = define()), value))).toEqual([
      expect.stringContaining(`member "${key}" is not a type`),
    ])
    expect(isQuiet(type, value)).toBe(true)
  })
})
