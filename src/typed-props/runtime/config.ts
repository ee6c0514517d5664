// Gives the runtime access to the app's `config`. The build uses this file in place of the core's
// config.ts, because the runtime imports no package.
import type * as Core from '../../config.js'
import type { VueTypesConfig } from '../../config.js'
import { getSharedGlobal } from '../../shared-global.js'
import type * as Runtime from './config.js'

const DEFAULTS: VueTypesConfig = { silent: false, logLevel: 'warn' }

/** Returns the `config` of each copy of `vue-types` that has been loaded. */
const configs = (): VueTypesConfig[] => getSharedGlobal('configs', [])

/**
 * Returns the app's `config`. If there are several copies, that is the one whose settings have been
 * changed.
 */
function current(): VueTypesConfig {
  const latestFirst = [...configs()].reverse()
  return (
    latestFirst.find(({ onWarn }) => onWarn) ??
    latestFirst.find(({ silent, logLevel }) => silent || logLevel !== DEFAULTS.logLevel) ??
    DEFAULTS
  )
}

export const config: VueTypesConfig = /* @__PURE__ */ new Proxy(DEFAULTS, {
  get: (_, key) => Reflect.get(current(), key),
})

/** Whether the app has replaced `vue-types` with the shim. */
export function isShimmed(): boolean {
  const all = configs()
  return all.length > 0 && all.every((one) => '_vueTypes_isShim' in one)
}

type ReplacesCore<Module extends typeof Core> = Module
/** This fails to compile if the core's config.ts has an export that this file lacks. */
export type Replacement = ReplacesCore<typeof Runtime>
