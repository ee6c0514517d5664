// The virtual module that every component with checks imports in development.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGE_ROOT } from '../../node/package-root.js'
import { STATUS_GLOBAL } from '../hmr-protocol.js'
import { toStringLiteral } from '../transform/string-literal.js'
import type { TableSync } from './table-sync.js'

export const RUNTIME_MODULE = 'virtual:vue-types/typed-props'
export const RUNTIME_ID = `\0${RUNTIME_MODULE}`

/** Returns the statement that tells the runtime where to learn about outdated tables. */
function connectionCode(
  sync: TableSync | undefined,
  isServer: boolean,
  isBundled: boolean,
): string {
  // Vitest runs tests only when all tables are up to date.
  if (!sync || process.env.VITEST) return 'connectToPage(import.meta.hot, {})'
  if (isServer) return `connectToStatusFile(${toStringLiteral(sync.shareStatus(isBundled))})`
  // A bundle is not built again for each page, so it cannot hold the status itself. If the page lacks
  // our script tag, every table counts as uncertain until the server has answered.
  const status = isBundled
    ? `globalThis.${STATUS_GLOBAL} ?? { uncertainUpTo: Infinity }`
    : `JSON.parse(${toStringLiteral(JSON.stringify(sync.status))})`
  return `connectToPage(import.meta.hot, ${status})`
}

export function runtimeCode(
  sync: TableSync | undefined,
  isServer: boolean,
  isBundled: boolean,
): string {
  const runtime = readFileSync(join(PACKAGE_ROOT, 'es/typed-props/served.js'), 'utf8')
  return `${runtime}\n${connectionCode(sync, isServer, isBundled)}`
}
