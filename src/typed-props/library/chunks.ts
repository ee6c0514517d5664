// Replaces the placeholders in a chunk. One build may have several formats, and each needs its own code.
import MagicString from 'magic-string'
import { hashOf } from '../extract/fingerprint.js'
import type { Table } from '../table.js'
import { CHECK_FUNCTION, type TransformResult } from '../transform/index.js'
import { nodesIn, type Parser } from '../transform/syntax.js'
import {
  NODE_ENV,
  NODE_ENV_PLACEHOLDER,
  RUNTIME_PLACEHOLDER,
  embeddedRuntimeCode,
} from './guard.js'
import { pool } from './pool.js'
import type { OutputOptions } from './rollup.js'

const TABLE_PLACEHOLDER = /__vueTypes_table_[\da-f]{12}/

const PLACEHOLDERS = new RegExp(
  `['"\`](${TABLE_PLACEHOLDER.source})['"\`]|${RUNTIME_PLACEHOLDER.source}|${NODE_ENV_PLACEHOLDER}`,
  'g',
)

/** A module holds only this text for a table, so that a bundler's cache never holds an old table. */
export const placeholderOf = ({ file }: Table, key: string): string =>
  `__vueTypes_table_${hashOf(`${file} ${key}`).slice(0, 12)}`

export const hasTablePlaceholder = (code: string): boolean => TABLE_PLACEHOLDER.test(code)

/** A script tag has no production build that would drop the checks, so UMD and IIFE get none. */
export const canHoldChecks = ({ format }: OutputOptions): boolean =>
  format === 'es' || format === 'cjs'

function insertChecks(text: MagicString, tables: Map<string, Table>): void {
  const order = [...tables.keys()]
  for (const { 0: match, 1: table, index } of text.original.matchAll(PLACEHOLDERS)) {
    const replace = (code: string): unknown => text.overwrite(index, index + match.length, code)
    if (table) replace(String(order.indexOf(table)))
    else if (match === NODE_ENV_PLACEHOLDER) replace(NODE_ENV)
    else replace(embeddedRuntimeCode(pool([...tables.values()])))
  }
}

function removeChecks(text: MagicString, parser: Parser): void {
  for (const node of nodesIn(text.original, parser)) {
    const { start, end, id, arguments: [component, table] = [] } = node
    if (hasTablePlaceholder(String(table?.value))) {
      // The parentheses keep our `@__PURE__` annotation from applying to another call.
      text.overwrite(start, component.start, '(').overwrite(component.end, end, ')')
    } else if (id?.name?.startsWith(CHECK_FUNCTION)) {
      const isOurGuard = RUNTIME_PLACEHOLDER.test(text.original.slice(start, end))
      if (isOurGuard) text.overwrite(start, end, `function ${id.name}() {}`)
    }
  }
}

/** `getTables` returns the tables of the whole output by their placeholder, or none for no checks. */
export function finishChunk(
  code: string,
  output: OutputOptions,
  parser: Parser,
  getTables: () => Map<string, Table>,
): TransformResult | undefined {
  if (code.search(PLACEHOLDERS) < 0) return
  const text = new MagicString(code)
  const tables = canHoldChecks(output) ? getTables() : undefined
  if (tables?.size) insertChecks(text, tables)
  else removeChecks(text, parser)
  const map = output.sourcemap ? text.generateMap({ hires: 'boundary' }).toString() : null
  return { code: text.toString(), map }
}
