// TypeScript writes a declaration file for every source file, but users need only those that the
// package's entries refer to. This Rollup plugin deletes the others.
import { readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'

function findReachable(entries) {
  const reachable = new Set(entries.map((file) => join(file)))
  for (const file of reachable) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (fileName.startsWith('.'))
        reachable.add(join(dirname(file), fileName.replace(/\.js$/, '.d.ts')))
    }
  }
  return reachable
}

function prune(folder, reachable) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) prune(path, reachable)
    else if (/\.d\.c?ts$/.test(path) && !reachable.has(path)) rmSync(path)
  }
  if (!readdirSync(folder).length) rmdirSync(folder)
}

/** Runs after the last build. `otherEntries` are public declarations that `exports` does not name. */
export const pruneDeclarations = (folders, otherEntries) => ({
  name: 'prune-declarations',
  closeBundle() {
    const exported = readFileSync('package.json', 'utf8').match(/[^"]+\.d\.c?ts(?=")/g)
    const reachable = findReachable([...exported, ...otherEntries])
    for (const folder of folders) prune(folder, reachable)
  },
})
