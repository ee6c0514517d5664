// The build puts this in the place of the core's config.ts, so that warnings go through the app's.
import type { VueTypesConfig } from '../../config.js'
import { getSharedGlobal } from '../../shared-global.js'

const DEFAULTS: VueTypesConfig = { silent: false, logLevel: 'warn' }

/** That of each copy of `vue-types` that has loaded. */
const configs = (): VueTypesConfig[] => getSharedGlobal('configs', [])

/** Of several copies, the app's is the one that has been set up. */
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

/** Whether the app has put the shim in the place of `vue-types`. */
export function isShimmed(): boolean {
  const all = configs()
  return all.length > 0 && all.every((one) => '_vueTypes_isShim' in one)
}
