import * as yup from 'yup'
import { full } from '../support/builds'
import { warningsOf } from '../support/console'
import { mount } from '../support/render'

const { arrayOf, config, custom, number, oneOfType, schema, shape, tuple, validateType } = full

afterEach(() => Object.assign(config, { onWarn: undefined, silent: false }))

/** The warnings that come after `action` has returned. */
async function lateWarningsOf(action) {
  // At once, there is at most the notice about async checks.
  expect(warningsOf(action).filter((text) => !text.includes('cannot be waited for'))).toEqual([])
  const warnings = []
  config.onWarn = (text) => warnings.push(text.replace('[VueTypes warn]: ', ''))
  await new Promise((resolve) => setTimeout(resolve))
  return warnings
}

const answering = (answer) => custom(async () => answer, 'late')
const person = schema(yup.object({ age: yup.number() }))

test('a yup schema passes at once, and warns with its path when the answer comes', async () => {
  const people = [{ age: 1 }, { age: 'abc' }]
  expect(await lateWarningsOf(() => expect(person.validator(people[0])).toBe(true))).toEqual([])
  expect(await lateWarningsOf(() => expect(person.validator(people[1])).toBe(true))).toEqual([
    expect.stringMatching(/^schema - age: age must be a `number`/),
  ])
  expect(await lateWarningsOf(() => mount({ people: arrayOf(person) }, { people }))).toEqual([
    expect.stringMatching(/^arrayOf - \[1\]\.age: .* in prop "people"$/),
  ])
})

test.each([
  ['false', answering(false), 'custom - value "1" should pass its check (late)'],
  ['an error', answering(new Error('taken')), 'custom - value "1" should pass its check (taken)'],
  [
    'a rejection',
    custom(() => Promise.reject(new Error('down'))),
    'custom - checking threw "Error: down"',
  ],
  [
    'a thenable',
    number().validate(() => ({ then: (resolve) => resolve(false) })),
    'number - value "1" should pass its check',
  ],
  [
    'the only possible member of a union',
    oneOfType([String, answering(false), Date]),
    'oneOfType - value "1" should pass its check (late)',
  ],
])('%s gets a late warning', async (_label, type, warning) => {
  expect(await lateWarningsOf(() => expect(validateType(type, 1)).toBe(true))).toEqual([warning])
})

test('an async check in a validator under type gets a late warning', async () => {
  const type = arrayOf({ type: answering(false) })
  expect(await lateWarningsOf(() => expect(validateType(type, [1])).toBe(true))).toEqual([
    'arrayOf - [0]: value "1" should pass its check (late)',
  ])
})

test('the late problems of one call share a warning', async () => {
  const type = tuple([answering(false), oneOfType([Number]), answering(true), answering(false)])
  expect(await lateWarningsOf(() => validateType(type, [1, 2, 3, 4]))).toEqual([
    expect.stringMatching(/^tuple - 2 problems\n {2}\[0\].*\n {2}\[3\].*$/),
  ])
})

const failing = custom(() => Promise.reject(new Error('down')))

test.each([
  ['a pass', () => validateType(answering(true), 1)],
  ['a silent call', () => validateType(failing, 1, true)],
  ['utils.validate', () => full.default.utils.validate(1, failing)],
  [
    'a call under config.silent',
    () => {
      config.silent = true
      validateType(failing, 1)
      config.silent = false
    },
  ],
  ['a union with a later member that fits', () => validateType(oneOfType([failing, Number]), 1)],
  [
    'a union with another async member',
    () => validateType(oneOfType([failing, answering(true)]), 1),
  ],
  [
    'a member that has failed already',
    () => validateType(oneOfType([shape({ a: failing, b: String }), Object]), { a: 1, b: 1 }),
  ],
])('%s gets no late warning', async (_label, action) => {
  expect(await lateWarningsOf(action)).toEqual([])
})
