import type { Walk } from './walk.js'

export const isPromise = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'

/** Vue checks props at once, so a promise counts as a pass and its outcome is dropped. */
export function passForNow(promise: PromiseLike<unknown>, source: object, walk: Walk): void {
  promise.then(undefined, () => {})
  walk.asyncChecks ??= []
  walk.asyncChecks.push(source)
}
