import { config } from '../config.js'

function inProduction(): boolean {
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    return false
  }
}

export function warn(text: string): void {
  if (config.silent || inProduction()) return
  const message = '[VueTypes warn]: ' + text
  // A console reads `%s` and `%c` as formats only when more arguments follow.
  if (config.onWarn) config.onWarn(message)
  else (console[config.logLevel] ?? console.warn)(message)
}
