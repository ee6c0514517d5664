import { execSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Packs the build once, for all the suites that use the package as a user would. */
export default function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'vue-types-packed-'))
  // On Windows, npm is a script that only a shell can start.
  execSync(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, {
    timeout: 300_000,
  })
  process.env.PACKED_FOLDER = folder
  process.on('exit', () => rmSync(folder, { recursive: true }))
}
