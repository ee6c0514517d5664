// What Vitest needs beside Vite's dev server.
import { mayContainComponent, scriptFileOf } from '../transform/index.js'
import type { Updates } from './table-sync.js'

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

/** Vitest 4 calls its hook before the server is set up. */
export function followVitest(context: VitestContext, updates: () => Updates | undefined): void {
  const { watch, reporters } = context.vitest.config
  // Vitest waits for its reporters before it runs the tests again.
  if (watch) reporters.push({ onWatcherRerun: () => updates()?.look() })

  const defineKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator
  defineKey?.(({ id, sourceCode }) => {
    const file = scriptFileOf(id)
    if (!file || !mayContainComponent(sourceCode)) return
    // A key cannot wait for TypeScript, and Vitest keeps it while it watches. `false` is for no cache.
    return (!watch && updates()?.readings.versionOf(file)) || false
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
