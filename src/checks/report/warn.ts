import { config } from '../../config.js'

function isProduction(): boolean {
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    // A page without `process` has no NODE_ENV.
    return false
  }
}

let isMuted = false

/** Runs an action, and drops its warnings. */
export function mute<T>(action: () => T): T {
  const wasMuted = isMuted
  isMuted = true
  try {
    return action()
  } finally {
    isMuted = wasMuted
  }
}

export const isSilenced = (): boolean => isMuted || config.silent || isProduction()

export function warn(text: string): void {
  if (isSilenced()) return
  const print = config.onWarn ?? console[config.logLevel]
  // One argument only: a console reads `%s` and `%c` as formats when more follow.
  print(`[VueTypes warn]: ${text}`)
}

const alreadyWarned = /* @__PURE__ */ new WeakSet<object>()

/**
 * Warns once for each `subject`. This is for a mistake in a definition that shows only when a value
 * is checked.
 */
export function warnOnce(subject: object, text: string): void {
  if (alreadyWarned.has(subject)) return
  alreadyWarned.add(subject)
  warn(text)
}
