// The code that a library's build holds. Its users' tools may be old, so it is plain ES5.
import { hashOf } from '../read/facts.js'
import { CHECK, toData } from './inject.js'
import type { Pool } from './pool.js'

export const ENTRY = 'vue-types/typed-props'

export type Format = 'es' | 'cjs'

/** A production build keeps only the last line, as it does of Vue's own checks. */
const guarded = (body: string): string => `function ${CHECK}(component, index) {
  if (process.env.NODE_ENV !== 'production') {
    ${body}
  }
  return component;
}`

/** The function with its tables. They are parsed once, when the first component is defined. */
export function withTables(tables: Pool, format: Format): string {
  const data = toData(tables)
  // The chunk may hold another library that was built in this way.
  const [kept, imported] = ['pool', 'add'].map(
    (name) => `__vueTypes_${name}_${hashOf(data).slice(0, 6)}`,
  )
  const head = format === 'es' ? `import { addChecks as ${imported} } from '${ENTRY}';\n` : ''
  const addChecks = format === 'es' ? imported : `require('${ENTRY}').addChecks`
  const body = `var pool = ${kept} || (${kept} = ${data});
    return ${addChecks}(component, Object.assign({ nodes: pool.nodes }, pool.tables[index]));`
  return `${head}var ${kept};\n${guarded(body)}\n`
}

/** The same as a file, for several chunks to share. */
export const asFile = (tables: Pool, format: Format): string =>
  withTables(tables, format) +
  (format === 'es' ? `export { ${CHECK} as check };\n` : `exports.check = ${CHECK};\n`)

/** How a chunk gets the function from that file. */
export function fromFile(path: string, format: Format): string {
  const source = JSON.stringify(path)
  return format === 'es'
    ? `import { check as ${CHECK} } from ${source};\n`
    : `${guarded(`return require(${source}).check(component, index);`)}\n`
}
