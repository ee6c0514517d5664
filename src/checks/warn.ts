import { config } from '../config.js'

export const warn = (text: string): void => {
  try {
    if (process.env.NODE_ENV === 'production') return
  } catch {
    // A page without `process` has no NODE_ENV.
  }
  // One argument only: a console reads `%s` and `%c` as formats when more follow.
  if (!config.silent) (config.onWarn ?? console[config.logLevel])('[VueTypes warn]: ' + text)
}

/** Refuses a wrong call. */
export const demand = (condition: unknown, name: string, expected: string): void => {
  if (!condition) throw new TypeError(`[VueTypes error]: ${name} expects ${expected}`)
}
