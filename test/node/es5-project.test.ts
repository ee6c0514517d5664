/** @jest-environment node */
// Jest says nothing about a project whose patterns match no file, as long as another project has tests.
import { execFileSync } from 'node:child_process'
import { basename, dirname } from 'node:path'
import { root } from '../support/docs'
import { COMMAND_TIMEOUT } from '../support/project'

test('the es5 project finds tests in each of its folders', () => {
  const args = [
    require.resolve('jest/bin/jest'),
    '--listTests',
    '--json',
    '--selectProjects',
    'es5',
  ]
  const output = execFileSync(process.execPath, args, {
    cwd: root,
    stdio: 'pipe',
    timeout: COMMAND_TIMEOUT,
  })
  const folders = new Set(JSON.parse(output).map((file) => basename(dirname(file))))
  expect([...folders].sort()).toEqual(['es5', 'prop', 'properties', 'validators'])
})
