// What Vitest needs in addition to the dev server's plugin.
import { scriptFileOf } from '../transform/index.js'
import { mayContainComponent } from '../transform/prefilter.js'
import type { TableSync } from './table-sync.js'

type DefineKey = (
  keyOf: (module: { id: string; sourceCode: string }) => string | false | undefined,
) => void

/** The argument of the hook `configureVitest`. */
export interface VitestContext {
  vitest: { config: { watch: boolean; reporters: unknown[] } }
  defineCacheKeyGenerator?: DefineKey
  /** This is the name of the same function in Vitest 4. */
  experimental_defineCacheKeyGenerator?: DefineKey
}

/** Ties Vitest's reruns and cache to the types. Vitest 4 calls this before `getSync` has a result. */
export function configureVitest(
  context: VitestContext,
  getSync: () => TableSync | undefined,
  allowsCache: boolean,
): void {
  const { watch, reporters } = context.vitest.config
  // Vitest waits for its reporters before it runs the tests again.
  if (watch) reporters.push({ onWatcherRerun: () => getSync()?.waitUntilCurrent() })

  const defineKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator
  defineKey?.(({ id, sourceCode }) => {
    const file = scriptFileOf(id)
    if (!file || !mayContainComponent(sourceCode)) return
    // `false` means that the module is not cached. That is needed if its tables are not known yet,
    // since a key cannot wait for TypeScript, and in watch mode, where Vitest computes a key only once.
    return (allowsCache && !watch && getSync()?.store.versionOf(file)) || false
  })
}

/** Matches `vi.hoisted`, whose calls Vitest moves above all imports. */
const HOISTED = /\b(vi|vitest)\s*\.\s*hoisted\b/

/**
 * Returns a statement that imports `name` as `local` before any of the module's own code runs,
 * including hoisted code.
 */
export function importFirst(name: string, local: string, from: string, code: string): string {
  const vi = process.env.VITEST && HOISTED.exec(code)?.[1]
  return vi
    ? `const { ${name}: ${local} } = await ${vi}.hoisted(() => import('${from}'));`
    : `import { ${name} as ${local} } from '${from}';`
}
