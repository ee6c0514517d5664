import { getSharedGlobal } from './shared-global.js'

export interface VueTypesConfig {
  /** `true` turns every warning off. Verdicts stay the same. */
  silent: boolean
  /** The console method that prints warnings. */
  logLevel: 'log' | 'warn' | 'error' | 'debug' | 'info'
  /** Gets each warning in place of the console. An error that it throws is passed on. */
  onWarn?: ((message: string) => void) | undefined
}

/** The checks of typed props import no package. They look here for the `config` of each copy of this one. */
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
