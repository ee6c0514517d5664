import type { Props } from '../prop/types.js'
import type { Call, Check, View } from './check.js'
import { mismatch } from './problems.js'
import { cut } from './wording.js'

export type UserCheck = (value: never, props: Props) => unknown

/** The value as the component sees it. */
export const seen = (value: unknown, view?: View): unknown =>
  view && typeof value === 'object' ? view(value) : value

/** Vue checks props at once, so a promise counts as a pass and its outcome is dropped. */
export function isAsync(result: unknown, subject: object, call: Call): boolean {
  const promise = result as PromiseLike<unknown> | undefined
  if (typeof promise?.then !== 'function') return false
  promise.then(undefined, () => {})
  ;(call.notices ??= new Map()).set(
    subject,
    'an async check returned a promise, which cannot be waited for: the value is accepted',
  )
  return true
}

/** Runs a function that the user wrote, with `self` as its `this`. */
export function checkWith(
  fn: UserCheck,
  self?: object,
  message?: string,
  args: unknown[] = [],
): Check {
  const wanted = (): string => `pass its check${label ? ` (${cut(`${label}`)})` : ''}`
  const label = message || (fn.name !== 'validator' && fn.name)
  return (value, call, view) => {
    const result = Reflect.apply(fn, self, [...args, seen(value, view), call.props])
    return isAsync(result, fn, call) || result ? undefined : mismatch(value, wanted)
  }
}
