// Finds TypeScript, Vue's compiler and the `tsconfig`. If one is missing, it throws before the
// server starts.
import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { fail } from '../../node/fail.js'
import { normalizePath } from '../../node/paths.js'
import type { WorkerSetup } from '../extract/protocol.js'

interface Installed {
  resolve(entry?: string): string
  version: number[]
}

/**
 * Finds a package from the project's root, or else from this package. A strict package manager may
 * make it visible only here, as a peer dependency.
 */
function findPackage(name: string, root: string): Installed | undefined {
  for (const from of [join(root, 'package.json'), import.meta.url]) {
    const load = createRequire(from)
    try {
      const { version }: { version: string } = load(`${name}/package.json`)
      return {
        resolve: (entry = '') => load.resolve(name + entry),
        version: version.split('.').map(Number),
      }
    } catch {
      // The package cannot be resolved from this location.
    }
  }
}

function findTypeScript(root: string): string {
  const own = findPackage('typescript', root)
  const [major, minor] = own?.version ?? []
  if (own && (major === 6 || (major === 5 && minor >= 4))) return own.resolve()
  const six = findPackage('@typescript/typescript6', root)
  if (six) return six.resolve()
  if (major >= 7)
    fail(
      `typedProps cannot read types with TypeScript ${major}: install @typescript/typescript6 beside it`,
    )
  fail(
    `typedProps needs TypeScript 5.4 or later in the project (found ${own ? `${major}.${minor}` : 'none'}): install typescript`,
  )
}

function findVueCompiler(root: string): string {
  const vue = findPackage('vue', root)
  if (!vue || vue.version[0] < 3) fail('typedProps needs Vue 3 in the project')
  return vue.resolve('/compiler-sfc')
}

function findNearest(folder: string): string | undefined {
  const file = join(folder, 'tsconfig.json')
  if (existsSync(file)) return file
  return dirname(folder) === folder ? undefined : findNearest(dirname(folder))
}

/** Returns the configs at the shallowest level below a folder, such as `assets/tsconfig.json`. */
function findBelow(root: string): string[] {
  for (let level = [root]; level.length; level = level.flatMap(visibleFoldersIn)) {
    const files = level.map((folder) => join(folder, 'tsconfig.json')).filter(existsSync)
    if (files.length) return files
  }
  return []
}

function visibleFoldersIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      .map(({ name }) => join(folder, name))
  } catch {
    // The folder cannot be read, for example because another user owns it.
    return []
  }
}

function findConfigs(root: string, named?: string, generated?: string): string[] {
  if (named) {
    const given = resolve(root, named)
    const file = [join(given, 'tsconfig.json'), given].find(existsSync)
    const isGenerated = generated && dirname(given) === dirname(generated)
    return [file ?? (isGenerated ? given : fail(`typedProps cannot find its tsconfig: ${given}`))]
  }
  if (generated && !existsSync(join(root, 'tsconfig.json'))) return [generated]
  const nearest = findNearest(root)
  const configs = nearest ? [nearest] : findBelow(root)
  if (configs.length) return configs
  fail(
    `typedProps found no tsconfig.json in or above ${root}: add one, or name one with { tsconfig }`,
  )
}

/**
 * `named` is the user's `tsconfig` option. `generated` is a config that the framework will write,
 * and is used if the project has none.
 */
export const findSetup = (root: string, named?: string, generated?: string): WorkerSetup => ({
  root: normalizePath(root),
  typescript: findTypeScript(root),
  vueCompiler: findVueCompiler(root),
  tsconfigs: findConfigs(root, named, generated).map(normalizePath),
  isNamed: !!named,
})
