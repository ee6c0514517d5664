// Sets an app's `warnHandler`, which joins each of our warnings with Vue's line for the same prop.
import { config } from '../config.js'
import { escapeControls } from '../escape.js'
import { printHeldWarning, startHoldingWarnings, takeHeldWarning } from './held-warning.js'
import { formatTrace, Printer } from './printer.js'
import { parseVueWarning } from './vue-warning.js'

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
  const ownHandler = appConfig.warnHandler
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

  function printFromVue(text: string, trace: string): void {
    const parsed = config.silent ? undefined : parseVueWarning(text)
    const message = `[Vue warn]: ${text}`
    if (!parsed) return console[levelOfVue](message + formatTrace(trace))
    printer.print({ ...parsed, message: escapeControls(message), logLevel: levelOfVue, trace })
  }

  startHoldingWarnings()
  appConfig.warnHandler = (text, instance, trace = '', ...rest) => {
    const parsed = parseVueWarning(text)
    if (!parsed?.isFromValidator || !printOurs(parsed.propName, trace)) {
      printHeldWarning()
      // Vue itself prints nothing in these two cases.
      if (!ownHandler && !appConfig.silent) printFromVue(text, trace)
    }
    ownHandler?.(text, instance, trace, ...rest)
  }
}
