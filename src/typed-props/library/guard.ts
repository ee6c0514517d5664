// The one module that a library gains. The bundler puts it into a chunk, and applies the author's
// `define`. Only then does it get the checking code. Its users' tools may be old, so it is plain ES5.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../../node/paths.js'
import { toStringLiteral } from '../transform/string-literal.js'
import { CHECK_FUNCTION } from '../transform/index.js'
import type { Pool } from '../table.js'

export const GUARD_FILE = 'vue-types-checks.js'

export const MODE = 'process.env.NODE_ENV'

/** Stands for that, where the tool would replace it though the author has not asked. */
export const HIDDEN_MODE = '__vueTypes_mode'

/** Stands for the checking code and the tables. */
export const CHECKER = '__vueTypes_checker'

/**
 * A production build keeps only the `return`. The `try` is for a page without `process`, and the mode is
 * read again outside it, since Rollup shakes nothing out of a `try`.
 */
export const guardCode = (mode: string): string => `function ${CHECK_FUNCTION}(component, index) {
  var isOn;
  try {
    if (${mode} !== 'production') isOn = true;
  } catch (error) {}
  if (isOn && ${mode} !== 'production') {
    ${CHECK_FUNCTION}.add = ${CHECK_FUNCTION}.add || ${CHECKER};
    ${CHECK_FUNCTION}.add(component, index);
  }
  return component;
}
export { ${CHECK_FUNCTION} as check };
`

/** An expression, which runs when the first component is defined. */
export function checkerCode(pool: Pool): string {
  const script = readFileSync(join(PACKAGE_ROOT, 'es/typed-props/shipped.min.js'), 'utf8')
  const data = `JSON.parse(${toStringLiteral(JSON.stringify(pool))})`
  return `(function () { ${script.trim()} return shipped.checkerOf(${data}) })()`
}
