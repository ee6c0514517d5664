// A library's checks must run in its users' development, and leave their production bundles. Only the user's
// bundler knows which of the two it builds. So a library gains one module, the *guard*. Each component is
// passed to its function, which adds the checks only behind a test of `NODE_ENV`:
//
//   export default check(Card, 3)   // In production, `check` only returns `Card`.
//
// The checking code and the types are known only when all modules have been read. Until then the guard holds
// a placeholder, which chunks.ts fills in. The tools of a library's users may be old, so the guard is plain ES5.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { types } from 'node:util'
import { PACKAGE_ROOT } from '../../node/package-root.js'
import type { Pool } from '../table.js'
import { CHECK_FUNCTION } from '../transform/index.js'
import { toStringLiteral } from '../transform/string-literal.js'

export const GUARD_FILE = 'vue-types-checks.js'

export const NODE_ENV = 'process.env.NODE_ENV'

/** Takes the place of `NODE_ENV` during a build that would otherwise replace that expression. */
export const NODE_ENV_PLACEHOLDER = '__vueTypes_mode'

/**
 * The globals that the runtime uses. The placeholder mentions them, so that the bundler renames a
 * top-level `Map` or `Date` of the library, which would otherwise shadow the global.
 */
const RUNTIME_GLOBALS =
  'Array, ArrayBuffer, BigInt, Boolean, Date, Error, Function, JSON, Map, Math, Number, Object, Promise, Proxy, Reflect, RegExp, Set, String, SuppressedError, Symbol, TypeError, WeakMap, WeakSet, console, globalThis, performance, process'

/** Matches the placeholder for the runtime and the tables, however the bundler has printed it. */
export const RUNTIME_PLACEHOLDER = /__vueTypes_checker\([^]*?__vueTypes_end,?\s*\)/

/** This must not be a `/*!` comment, which the bundlers of a library's users would keep in production. */
const LICENSE = '/* Prop checks by vue-types | MIT License */'

/**
 * A production build keeps only the `return`. The `try` is for a page without `process`. `NODE_ENV` is
 * tested again outside it, because Rollup does not tree-shake the inside of a `try`.
 */
export const guardCode = (
  nodeEnv: string,
): string => `function ${CHECK_FUNCTION}(component, index) {
  var isOn;
  try {
    if (${nodeEnv} !== 'production') isOn = true;
  } catch (error) {}
  if (isOn && ${nodeEnv} !== 'production') {
    ${CHECK_FUNCTION}.add = ${CHECK_FUNCTION}.add || __vueTypes_checker(${RUNTIME_GLOBALS}, __vueTypes_end);
    ${CHECK_FUNCTION}.add(component, index);
  }
  return component;
}
export { ${CHECK_FUNCTION} as check };
`

/** Returns the expression for the placeholder. It is evaluated when the first component is defined. */
export function embeddedRuntimeCode(pool: Pool): string {
  const script = readFileSync(join(PACKAGE_ROOT, 'es/typed-props/shipped.min.js'), 'utf8')
  const data = `JSON.parse(${toStringLiteral(JSON.stringify(pool))})`
  return `(function () { ${LICENSE} ${script.trim()} return shipped.checkerOf(${data}) })()`
}

/** Returns a finished chunk with the runtime's license comment, which a minifier may have removed. */
export function restoreLicense(code: string): string {
  if (code.includes(LICENSE)) return code
  // At the end, it moves no code in the source map. The source map's own comment has to stay last.
  return code.replace(/\n?(\/\/# sourceMappingURL=.*\n?)?$/, `\n${LICENSE}\n$1`)
}

/**
 * Whether the guard has to hide `NODE_ENV` from the build, to leave the test to the library's users.
 * A `define` such as `'process.env': {}` would make that test always true. Some builds also replace
 * `NODE_ENV` by default, as Rolldown does for the `browser` platform. An author's own `define` of
 * `production` is allowed to take effect.
 */
export function mustHideNodeEnv(define: object = {}, isReplacedByDefault = false): boolean {
  const entries = Object.entries(define).filter(([key]) => `${NODE_ENV}.`.startsWith(`${key}.`))
  const setsProduction = entries.some((entry) =>
    /NODE_ENV\W+production/.test(JSON.stringify(entry)),
  )
  return !setsProduction && (isReplacedByDefault || entries.length > 0)
}

/** Returns Rollup's `external` option, changed so that a pattern such as `/vue-types/` spares the guard. */
export function keepGuardInternal(external: unknown): unknown {
  const patterns = [external].flat()
  const mayMatch = (pattern: unknown): boolean =>
    typeof pattern === 'function' ||
    (types.isRegExp(pattern) && `/${GUARD_FILE}`.search(pattern) >= 0)
  if (!patterns.some(mayMatch)) return external
  return (id: string, ...rest: unknown[]) =>
    !id.endsWith(`/${GUARD_FILE}`) &&
    patterns.some((pattern) => {
      if (typeof pattern === 'function') return pattern(id, ...rest)
      return types.isRegExp(pattern) ? id.search(pattern) >= 0 : pattern === id
    })
}
