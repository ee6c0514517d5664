let printed = []

beforeEach(() => {
  printed = []
  jest.spyOn(console, 'warn').mockImplementation((...args) => printed.push(args[0]))
  jest.spyOn(console, 'error').mockImplementation((...args) => printed.push(args[0]))
})
afterEach(() => jest.restoreAllMocks())

/** Everything that `action` prints as a warning or an error, Vue's own messages included. */
export function printedBy(action) {
  const start = printed.length
  action()
  return printed.slice(start).map(String)
}

const PREFIX = '[VueTypes warn]: '

/** The library's warnings alone, without their prefix. */
export const warningsOf = (action) =>
  printedBy(action)
    .filter((text) => text.startsWith(PREFIX))
    .map((text) => text.slice(PREFIX.length))
