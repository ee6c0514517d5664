// TypeScript writes a declaration file for every source file, but users need only those that the
// package's entries refer to. This script copies them into the package, after Rollup has run.
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import ts from 'typescript'

const entries = readFileSync('package.json', 'utf8').match(/[^"]+\.d\.c?ts(?=")/g)
const reachable = new Set(entries.map((file) => posix.normalize(file)))

for (const file of reachable) {
  // Rollup has already written the few declarations that have no source file.
  if (!existsSync(file)) cpSync(file.replace(/^(dist|es)\//, 'compiled/src/'), file)
  for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
    if (fileName.startsWith('.'))
      reachable.add(posix.join(posix.dirname(file), fileName.replace(/\.js$/, '.d.ts')))
  }
}
