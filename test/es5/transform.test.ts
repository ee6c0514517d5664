// The `es5` project is only of use if Babel has really compiled the builds that its tests load.
import { parse } from 'acorn'
import { builds } from '../support/builds'

describe.each(builds)('the %s build', (_name, t) => {
  test.each(['default', 'string'])('has ES5 code for its export %s', (name) => {
    expect(parse(`(${t[name]})`, { ecmaVersion: 5 }).body).toHaveLength(1)
  })
})
