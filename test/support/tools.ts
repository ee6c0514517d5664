// Tools that are installed once for a whole run, and that its suites share. Do not change their files.
import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { Project } from './project'

/** Returns a folder that has these packages in its `node_modules`. */
export function installTools(packages) {
  const folder = join(process.env.PACKED_FOLDER, packages.replace(/\W+/g, '-'))
  if (existsSync(folder)) return folder
  const project = new Project()
  try {
    project.run(`npm install ${packages}`)
    renameSync(project.folder, folder)
  } catch (error) {
    // Another of Jest's workers may have finished the same install first.
    if (!existsSync(folder)) throw error
  } finally {
    project.remove()
  }
  return folder
}

export const vitestFolder = () =>
  installTools('vitest@4.1.12 @vitest/coverage-istanbul@4.1.12 jsdom@26.1.0')

/** Returns the command that starts Vitest 4. */
export const vitest = () => `"${vitestFolder()}/node_modules/.bin/vitest"`
