/** @jest-environment node */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

describe.each(['typescript', 'typescript5'])('with %s', (compiler) => {
  const compile = (folder) => {
    const tsc = require.resolve(`${compiler}/lib/tsc.js`)
    const args = [tsc, '--project', join(__dirname, folder)]
    return spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 240_000 })
  }

  test.each([
    ['strict', '.'],
    ['exactOptionalPropertyTypes', 'exact'],
    ['strict: false', 'non-strict'],
  ])('the type tests compile under %s', (_option, folder) => {
    const { stdout, status } = compile(folder)
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
  })

  test('a wrong default gives one error', () => {
    const errors = compile('errors').stdout.matchAll(/\((\d+),\d+\): error (TS\d+)/g)
    expect(Array.from(errors, ([, line, code]) => `line ${line}: ${code}`)).toEqual([
      'line 5: TS2769',
      'line 6: TS2769',
    ])
  })
})
