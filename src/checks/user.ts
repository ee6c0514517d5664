import { isPromise, passForNow } from './async.js'
import type { OpaqueCheck } from './check.js'
import { demand } from './report/warn.js'
import type { Walk } from './walk.js'

export type UserFunction = (...args: never[]) => unknown

interface Context {
  /** The function's `this`. */
  self?: object
  /** What it gets before the value. */
  args?: unknown[]
  /** What a warning calls the check. */
  message?: string
}

/** A check that runs a function of the user's, on the value as the component sees it. */
export function userCheck(fn: UserFunction, context: Context): OpaqueCheck {
  const { self, args = [], message = fn.name } = context
  function run(value: unknown, walk: Walk): void {
    const result: unknown = Reflect.apply(fn, self, [...args, walk.asSeen(value), walk.props])
    if (isPromise(result)) passForNow(result, fn, walk)
    if (!result)
      walk.fail({ kind: 'refused', value, expected: [{ kind: 'check', label: message }] })
  }
  return { kind: 'user', run }
}

export function checkCustom(fn: UserFunction, message?: string): OpaqueCheck {
  demand(typeof fn === 'function', 'custom', 'a function')
  return userCheck(fn, { message })
}
