export interface VueTypesConfig {
  /** `true` turns every warning off. Verdicts stay the same. */
  silent: boolean
  /** The console method that prints warnings. */
  logLevel: 'log' | 'warn' | 'error' | 'debug' | 'info'
  /** Gets each warning in place of the console. An error that it throws is passed on. */
  onWarn?: ((message: string) => void) | undefined
}

/**
 * Where warnings go.
 * @example config.logLevel = 'error'
 */
export const config: VueTypesConfig = { silent: false, logLevel: 'warn' }
