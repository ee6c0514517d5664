import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Packs the build once, for all the suites that use the package as a user would. */
export default function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'vue-types-packed-'))
  execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder])
  process.env.PACKED_FOLDER = folder
  process.on('exit', () => rmSync(folder, { recursive: true }))
}
