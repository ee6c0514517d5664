// The shim build uses this file in place of src/config.ts. Only the checks of typed props look for a
// `config`, and they never run in production, so there the shim does not register its own.
import type { VueTypesConfig } from '../src/config.js'
import { getSharedGlobal } from '../src/shared-global.js'

export const config: VueTypesConfig = { silent: false, logLevel: 'warn' }

try {
  if (process.env.NODE_ENV === 'development') {
    console.warn('[VueTypes warn]: this is the shim, so nothing is being validated')
  }
  if (process.env.NODE_ENV !== 'production') {
    // This mark switches the checks of typed props off.
    Object.defineProperty(config, '_vueTypes_isShim', { value: true })
    getSharedGlobal<VueTypesConfig[]>('configs', []).push(config)
  }
} catch {
  // A page without `process` has no NODE_ENV.
  getSharedGlobal<VueTypesConfig[]>('configs', []).push(config)
}
