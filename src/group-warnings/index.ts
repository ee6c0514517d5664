import { install, type App } from './install.js'

/**
 * A Vue plugin that prints a repeated warning about a prop once, with its component, and then counts the
 * repeats. It does nothing in production.
 * @example app.use(groupWarnings)
 */
export function groupWarnings(app: App): void {
  // A bundler drops `install` in production only in this form, as `getReporter` explains.
  let inDevelopment
  try {
    if (process.env.NODE_ENV !== 'production') inDevelopment = install
  } catch {
    // A page without `process` has no NODE_ENV.
    inDevelopment = install
  }
  inDevelopment?.(app)
}
