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
  /** Its name in Vitest 4. */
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

/** Vitest moves these calls above all imports. */
const HOISTED = /\b(vi|vitest)\s*\.\s*hoisted\b/

/** The statement that gives a module an export of another, before any of its own code runs. */
export function importFirst(name: string, local: string, from: string, code: string): string {
  const vi = process.env.VITEST && HOISTED.exec(code)?.[1]
  return vi
    ? `const { ${name}: ${local} } = await ${vi}.hoisted(() => import('${from}'));`
    : `import { ${name} as ${local} } from '${from}';`
}
