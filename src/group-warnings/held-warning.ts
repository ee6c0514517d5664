// A validator does not know its component. But right after the validator's warning, Vue prints a line with the
// trace of components. So our warning is held until that line comes. No line comes for a direct call of the validator,
// or in an app without the plugin, and then the warning is printed as it is.
import { camelize } from '../declared-props.js'
import { getPropWarningHook, type PropWarning } from '../prop-warnings.js'
import { getSharedGlobal } from '../shared-global.js'
import { Printer } from './printer.js'

/** The state is shared, because two apps may have the plugin from different copies of the package. */
const getState = (): { held?: PropWarning } => getSharedGlobal('heldWarning', {})

function take(): PropWarning | undefined {
  const state = getState()
  const { held } = state
  state.held = undefined
  return held
}

export function printHeldWarning(): void {
  const warning = take()
  if (warning) console[warning.logLevel](warning.message)
}

export function startHoldingWarnings(): void {
  // Typed props are checked late around a save. Those warnings have no trace, but name their component's file.
  const printer = new Printer()
  getPropWarningHook().print = (warning) => {
    printHeldWarning()
    const { isDeferred, propName = '' } = warning
    if (isDeferred) return printer.print({ ...warning, propName, trace: '' })
    getState().held = warning
    void Promise.resolve().then(printHeldWarning)
  }
}

/** Returns the held warning for the caller to print, unless it is known to be about another prop. */
export function takeHeldWarning(propName: string): PropWarning | undefined {
  const heldName = getState().held?.propName ?? propName
  // Vue turns a declared name such as `order-id` into `orderId`.
  if (camelize(heldName) === camelize(propName)) return take()
}
