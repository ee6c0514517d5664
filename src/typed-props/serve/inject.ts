// Writes the calls that pass each component and its table to page/. They have placeholders for the
// function and the table, which a dev server or a library's build fills in at its last step.
import MagicString from 'magic-string'
import { hashOf } from '../read/facts.js'
import type { Reading } from '../read/protocol.js'
import type { Table } from '../table.js'
import type { Transformed } from './vite.js'

export const CHECK = '__vueTypes_check'

export const PLACEHOLDER = /__vueTypes_table_[\da-f]{12}/g

/** A library that was built with checks has the function too, but none of these. */
export const hasPlaceholder = (code: string): boolean => code.search(PLACEHOLDER) >= 0

/** A component is told by its file and its place there. */
const placeholderOf = ({ file }: Table, start?: number): string =>
  `__vueTypes_table_${hashOf(`${file} ${start}`).slice(0, 12)}`

/** The tables of a file, by their placeholder. */
export function tablesIn(reading: Reading | undefined): [string, Table][] {
  const { setup, calls = [] } = reading ?? {}
  const all = calls.map(({ table, start }): [string, Table] => [placeholderOf(table, start), table])
  return setup ? [[placeholderOf(setup), setup], ...all] : all
}

/** As a string with no text that another plugin would replace, such as `process.env.NODE_ENV`. */
export function toData(data: unknown): string {
  const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`
  const text = JSON.stringify(data).replace(/['\\]/g, '\\$&')
  return `JSON.parse('${text.replace(/[._/<\u2028\u2029]/g, escape)}')`
}

/** Vue's plugin has this name for the component that it exports. */
export const isCompiledComponent = (code: string): boolean =>
  /\b(const|import) _sfc_main\b/.test(code)

const EXPORTED = /(?<=^export default .*)\b_sfc_main\b(?![^]*^export default )/m

/** After Vue's plugin. Only the last statement changes, which has no source. */
export function intoSetup(code: string, table: Table): string {
  const call = `${CHECK}(_sfc_main, ${placeholderOf(table)})`
  // As a part of the export, it is shaken out with a component that nobody imports.
  return EXPORTED.test(code)
    ? code.replace(EXPORTED, `/* @__PURE__ */ ${call}`)
    : `${code}\n;${call}`
}

/**
 * Before all other plugins. The call goes around the argument, since Vue's JSX plugin has to find
 * `defineComponent` where it stands.
 */
export function intoCalls(code: string, { calls, hash }: Reading): Transformed | undefined {
  const shift = code.startsWith('\uFEFF') ? 1 : 0
  if (!calls.length || hash !== hashOf(code.slice(shift))) return
  const text = new MagicString(code)
  for (const { start, end, table } of calls) {
    text.appendLeft(start + shift, `/* @__PURE__ */ ${CHECK}(`)
    text.appendLeft(end + shift, `, ${placeholderOf(table, start)})`)
  }
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() }
}

/** For a dev server. Functions are hoisted, so they can stand at the end, where they move no code. */
export function withDeclarations(code: string, reading: Reading | undefined, page: string): string {
  const tables = new Map(tablesIn(reading))
  const declarations = [...new Set(code.match(PLACEHOLDER))].map(
    (name) => `function ${name}() { return ${toData(tables.get(name) ?? {})} }`,
  )
  return `${code}
import { addChecks as __vueTypes_addChecks } from '${page}'
function ${CHECK}(component, table) { return __vueTypes_addChecks(component, table()) }
${declarations.join('\n')}
`
}
