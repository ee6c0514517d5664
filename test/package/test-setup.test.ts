// The manual's set-up file, with Vitest and Vue Test Utils.
import { blocksOf } from '../support/docs'
import { Project } from '../support/project'

let project
afterAll(() => project.remove())

test('each bad prop fails its own test, and the failure shows the component', () => {
  project = new Project({ type: 'module' }).install(
    'vitest@4.1.12 jsdom@26.1.0 vue@3.5.48 @vue/test-utils@2.6.0 vitest-fail-on-console@0.10.1',
  )
  const recipe = blocksOf('docs/warnings.md', 'js').find((code) => code.includes('vitest.setup'))
  project.write('vitest.setup.js', recipe)
  project.write(
    'vitest.config.js',
    "export default { test: { environment: 'jsdom', setupFiles: ['vitest.setup.js'] } }",
  )
  project.write(
    'card.test.js',
    `import { mount } from '@vue/test-utils'
    import { test } from 'vitest'
    import { integer, shape } from 'vue-types'
    const user = shape({ id: integer() }).isRequired
    const card = (props) => mount({ name: 'UserCard', props: { user }, render: () => null }, { props })
    test('a wrong type', () => card({ user: 1 }))
    test('a missing prop', () => card({}))
    test('a good prop', () => card({ user: { id: 1 } }))
    test('a bad field', () => card({ user: { id: 'a' } }))
    test('setProps', () => card({ user: { id: 1 } }).setProps({ user: { id: 0.5 } }))
    test('a good setProps', () => card({ user: { id: 1 } }).setProps({ user: { id: 2 } }))`,
  )
  const report = project.run('vitest run --reporter json --outputFile out.json >&2; cat out.json')
  const failures = JSON.parse(report).testResults[0].assertionResults.map(({ failureMessages }) =>
    failureMessages.join(),
  )
  const failure = (text) => expect.stringMatching(new RegExp(`${text}.*<UserCard`, 's'))
  expect(failures).toEqual([
    failure('type check failed'),
    failure('Missing required prop'),
    '',
    failure('id: value "a"'),
    failure('should be an integer'),
    '',
  ])
})
