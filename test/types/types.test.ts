/** @jest-environment node */
import { spawnSync } from 'node:child_process'

test.each(['typescript', 'typescript5'])('the type tests compile with %s', (compiler) => {
  const tsc = require.resolve(`${compiler}/lib/tsc.js`)
  const { stdout, status } = spawnSync(process.execPath, [tsc, '--project', __dirname], {
    encoding: 'utf8',
  })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})
