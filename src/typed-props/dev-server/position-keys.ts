// Gives a component its table when its module had to be served before its file was read again.
//
// A table's key comes from TypeScript, as `Card 0` does for `const Card = defineComponent(…)`. After the
// user has renamed `Card` or added a second component, the old keys no longer fit the code. So such a
// module wraps every call that may define a component, under *position keys* such as "the second of two
// calls of `defineComponent`". The new tables then arrive with the key that each position stands for.
import { SETUP_KEY, type CallSite, type FileTables } from '../extract/protocol.js'
import { POSITION_SEPARATOR, type FileUpdate } from '../hmr-protocol.js'
import { VERSION, type Table } from '../table.js'
import type { ParsedModule } from '../transform/index.js'
import type { ComponentRange } from '../transform/locate.js'

export const positionKeyOf = ({ stem, variable, count, index }: Omit<CallSite, 'key'>): string =>
  JSON.stringify([stem, variable, count, index])

/** Returns what to send to a page for a file's new tables. */
export const withPositionKeys = ({ tables, calls }: FileTables): Omit<FileUpdate, 'revision'> => ({
  tables,
  keysByPosition: Object.fromEntries(calls.map((site) => [positionKeyOf(site), site.key])),
})

/**
 * Returns the possible components of an edited module, each with the table to use for now. That is the
 * stale table, which still holds if no other one arrives, or else an empty one.
 */
export function guessComponents(
  module: ParsedModule,
  stale: FileTables,
  file: string,
): { ranges: ComponentRange[]; tables: Record<string, Table> } {
  const empty: Table = {
    version: VERSION,
    file,
    form: 'options',
    isStrict: true,
    props: [],
    nodes: [],
  }
  const staleKeys = new Map(module.locate(stale).map(({ start, key }) => [start, key]))
  const tables: Record<string, Table> = {}
  const ranges = module.findCandidates(stale).map(({ start, end, sites }) => {
    const key = sites ? sites.map(positionKeyOf).join(POSITION_SEPARATOR) : SETUP_KEY
    tables[key] = stale.tables[staleKeys.get(start) ?? ''] ?? empty
    return { start, end, key }
  })
  return { ranges, tables }
}
