// One build has several formats, so each chunk is finished for its own.
import MagicString from 'magic-string'
import { CHECK_FUNCTION, type TransformResult } from '../transform/index.js'
import { nodesIn, type Parser } from '../transform/syntax.js'
import type { Table } from '../table.js'
import { CHECKER, checkerCode, HIDDEN_MODE, MODE } from './guard.js'
import { PLACEHOLDER } from './shared-store.js'
import { pool } from './pool.js'
import type { OutputOptions } from './rollup.js'

const GAPS = new RegExp(`['"\`](${PLACEHOLDER.source})['"\`]|${CHECKER}|${HIDDEN_MODE}`, 'g')

function fillIn(text: MagicString, tables: Map<string, Table>): void {
  const order = [...tables.keys()]
  for (const { 0: gap, 1: placeholder, index } of text.original.matchAll(GAPS)) {
    const fill = (code: string): unknown => text.overwrite(index, index + gap.length, code)
    if (placeholder) fill(String(order.indexOf(placeholder)))
    else fill(gap === CHECKER ? checkerCode(pool([...tables.values()])) : MODE)
  }
}

/** A script tag has no production build to drop the checks, so it gets none. */
function takeOut(text: MagicString, parser: Parser): void {
  for (const node of nodesIn(text.original, parser)) {
    const { start, end, id, arguments: [component, table] = [] } = node
    if (PLACEHOLDER.test(String(table?.value))) {
      // The brackets keep the annotation in front from meaning another call.
      text.overwrite(start, component.start, '(').overwrite(component.end, end, ')')
    } else if (
      id?.name?.startsWith(CHECK_FUNCTION) &&
      text.original.slice(start, end).includes(CHECKER)
    ) {
      text.overwrite(start, end, `function ${id.name}() {}`)
    }
  }
}

export function finishChunk(
  code: string,
  { format, sourcemap }: OutputOptions,
  parser: Parser,
  tables: () => Map<string, Table>,
): TransformResult | undefined {
  if (code.search(GAPS) < 0) return
  const text = new MagicString(code)
  if (format === 'es' || format === 'cjs') fillIn(text, tables())
  else takeOut(text, parser)
  const map = sourcemap ? text.generateMap({ hires: 'boundary' }).toString() : null
  return { code: text.toString(), map }
}
