import type { Call, Check } from './check.js'
import { mismatch } from './problems.js'
import { toSeen } from './raw.js'
import { warn } from './warn.js'
import { cut } from './wording.js'

export type UserCheck = (...args: never[]) => unknown

const knownAsync = /* @__PURE__ */ new WeakSet<object>()

/** Vue checks props at once, so a promise counts as a pass and its outcome is dropped. */
export const dropPromise = (result: unknown, source: object, call: Call): void => {
  const promise = result as PromiseLike<unknown> | undefined
  if (typeof promise?.then !== 'function') return
  promise.then(undefined, () => {})
  if (call.silent || knownAsync.has(source)) return
  knownAsync.add(source)
  warn('an async check cannot be waited for, so it passes')
}

/** Runs a function that the user wrote, with `self` as its `this` and `args` before the value. */
export const userCheck = (
  fn: UserCheck,
  self?: object,
  label = fn.name,
  args: unknown[] = [],
): Check => {
  const wanted = (): string => `pass its check${label && ` (${cut(label)})`}`
  return (value, call, view) => {
    const result = (fn as (...args: unknown[]) => unknown).call(
      self,
      ...args,
      toSeen(value, view),
      call.props,
    )
    dropPromise(result, fn, call)
    return result ? undefined : mismatch(value, wanted)
  }
}
