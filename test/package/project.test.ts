// The other suites rely on `Project.run` to end a command that hangs.
import { Project } from '../support/project'

let project
beforeEach(() => (project = new Project()))
afterEach(() => project.remove())

test('a command that does not end is stopped, along with the processes that it has started', () => {
  // The background process holds a lock on the file for as long as it lives.
  const command = 'flock lock tail -f /dev/null & wait'
  expect(() => project.run(command, {}, 2000)).toThrow('ETIMEDOUT')
  expect(project.run('flock --timeout 60 lock echo free')).toBe('free\n')
})
