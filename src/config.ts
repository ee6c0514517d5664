import { getSharedGlobal } from './shared-global.js'

export interface VueTypesConfig {
  /** `true` turns every warning off. Validators still return the same results. */
  silent: boolean
  /** The console method that prints warnings. */
  logLevel: 'log' | 'warn' | 'error' | 'debug' | 'info'
  /** Receives each warning in place of the console. If it throws, the error reaches the caller. */
  onWarn?: ((message: string) => void) | undefined
}

/**
 * Adds this `config` to a global list. The checks of typed props import no package, so they find
 * the app's settings there.
 */
function registerConfig(config: VueTypesConfig): VueTypesConfig {
  getSharedGlobal<VueTypesConfig[]>('configs', []).push(config)
  return config
}

/**
 * Where warnings go.
 * @example config.logLevel = 'error'
 */
export const config: VueTypesConfig = /* @__PURE__ */ registerConfig({
  silent: false,
  logLevel: 'warn',
})
