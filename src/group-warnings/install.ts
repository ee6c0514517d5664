// Sets an app's `warnHandler`, which joins each of our warnings with Vue's line for the same prop.
import { config } from '../config.js'
import { escapeControls } from '../escape.js'
import { printHeldWarning, startHoldingWarnings, takeHeldWarning } from './held-warning.js'
import { formatTrace, Printer } from './printer.js'
import { parseVueWarning, type VuePropWarning } from './vue-warning.js'

/** An app of Vue 3, or the constructor of Vue 2. */
export interface App {
  config: object
}

interface AppConfig {
  warnHandler?(message: string, instance: unknown, trace: string, ...rest: unknown[]): void
  /** Only Vue 2 has this setting. */
  silent?: boolean
}

export function install(app: App): void {
  const appConfig: AppConfig = app.config
  const previousHandler = appConfig.warnHandler
  // Vue 2 prints its warnings as errors.
  const levelOfVue = typeof app === 'function' ? 'error' : 'warn'
  const printer = new Printer()

  /** Prints our warning in place of Vue's line, and returns whether there was one. */
  function printOurs(propName: string, trace: string): boolean {
    const ours = takeHeldWarning(propName)
    if (!ours) return false
    const prop = ours.propName ? '' : `\n  in prop "${escapeControls(propName)}"`
    printer.print({ ...ours, message: ours.message + prop, propName, trace })
    return true
  }

  function printFromVue(text: string, parsed: VuePropWarning | undefined, trace: string): void {
    const message = `[Vue warn]: ${text}`
    if (!parsed || config.silent) return console[levelOfVue](message + formatTrace(trace))
    printer.print({ ...parsed, message: escapeControls(message), logLevel: levelOfVue, trace })
  }

  startHoldingWarnings()
  appConfig.warnHandler = (text, instance, trace = '', ...rest) => {
    const parsed = parseVueWarning(text)
    if (!parsed?.isFromValidator || !printOurs(parsed.propName, trace)) {
      printHeldWarning()
      // Without the plugin, Vue would not print its line either if the app has a handler or is silent.
      if (!previousHandler && !appConfig.silent) printFromVue(text, parsed, trace)
    }
    previousHandler?.(text, instance, trace, ...rest)
  }
}
