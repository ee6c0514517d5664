// A test fails if it prints a warning or an error that it has not collected with `printedBy`, or
// announced with `expectWarnings`.
let printed = []
let expected = []

beforeEach(() => {
  printed = []
  expected = []
  jest.spyOn(console, 'warn').mockImplementation((...args) => printed.push(args[0]))
  jest.spyOn(console, 'error').mockImplementation((...args) => printed.push(args[0]))
})
afterEach(() => {
  jest.restoreAllMocks()
  const unexpected = printed.filter((text) => !expected.some((pattern) => pattern.test(text)))
  if (unexpected.length)
    throw new Error(`The test printed unexpected warnings:\n${unexpected.join('\n')}`)
  const missing = expected.filter((pattern) => !printed.some((text) => pattern.test(text)))
  if (missing.length)
    throw new Error(`The test printed no warning that matches ${missing.join(', ')}`)
})

/** Returns everything that `action` prints as a warning or an error, including Vue's own messages. */
export function printedBy(action) {
  const start = printed.length
  action()
  return printed.splice(start).map(String)
}

/** Declares that this test prints at least one warning that matches the pattern. */
export function expectWarnings(pattern) {
  expected.push(pattern)
}

const PREFIX = '[VueTypes warn]: '

/** The library's warnings alone, without their prefix. */
export const warningsOf = (action) =>
  printedBy(action)
    .filter((text) => text.startsWith(PREFIX))
    .map((text) => text.slice(PREFIX.length))
