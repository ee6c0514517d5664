// Writes the calls that pass each component and its table to page/.
import MagicString from 'magic-string'
import { hashOf } from '../read/facts.js'
import type { Reading } from '../read/protocol.js'
import type { Table } from '../table.js'
import type { Transformed } from './vite.js'

/** How a dev server or a library's build spells such a call. */
export interface Spelling {
  callee: string
  /** `slot` tells the tables of one file apart. */
  argument(table: Table, slot: string): string
  /** A statement that declares the callee. */
  declaration: string
}

/** As a string with no text that another plugin would replace, such as `process.env.NODE_ENV`. */
export const toData = (data: unknown): string =>
  `JSON.parse('${JSON.stringify(data)
    .replace(/['\\]/g, '\\$&')
    .replace(
      /[._/<\u2028\u2029]/g,
      (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )}')`

/** Vue's plugin has this name for the component that it exports. */
export const isCompiledComponent = (code: string): boolean =>
  /\b(const|import) _sfc_main\b/.test(code)

const EXPORTED = /(?<=^export default .*)\b_sfc_main\b(?![^]*^export default )/m

/** After Vue's plugin. Only the last statement changes, which has no source. */
export function intoSetup(code: string, table: Table, spelling: Spelling): Transformed {
  const call = `${spelling.callee}(_sfc_main, ${spelling.argument(table, 'setup')})`
  // As a part of the export, it is shaken out with a component that nobody imports.
  const changed = EXPORTED.test(code) ? code.replace(EXPORTED, () => call) : `${code}\n;${call}`
  return { code: `${changed}\n${spelling.declaration}\n`, map: null }
}

/**
 * Before all other plugins. The call goes around the argument, since Vue's JSX plugin has to find
 * `defineComponent` where it stands.
 */
export function intoCalls(
  code: string,
  { calls, source }: Reading,
  spelling: Spelling,
): Transformed | undefined {
  const shift = code.startsWith('\uFEFF') ? 1 : 0
  if (!calls.length || source?.hash !== hashOf(code.slice(shift))) return
  const text = new MagicString(code)
  calls.forEach(({ start, end, table }, index) => {
    text.appendLeft(start + shift, `${spelling.callee}(`)
    text.appendLeft(end + shift, `, ${spelling.argument(table, String(index))})`)
  })
  const end = source.end + shift
  // A new line would move the template, but a comment may run up to here.
  text.appendLeft(end, `${code[end - 1] === '\n' ? '' : '\n'};${spelling.declaration};`)
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() }
}
