import { install, type App } from './install.js'

/**
 * A Vue plugin that prints a repeated warning about a prop once, with its component, and then counts the
 * repeats. It does nothing in production.
 * @example app.use(groupWarnings)
 */
export function groupWarnings(app: App): void {
  // Keep this form, so that a production bundle drops `install`. Bundlers do not fold a `return` inside the `try`.
  let installUnlessProduction
  try {
    if (process.env.NODE_ENV !== 'production') installUnlessProduction = install
  } catch {
    // A page without `process` has no NODE_ENV.
    installUnlessProduction = install
  }
  installUnlessProduction?.(app)
}
