import type { RuntimeOptions } from '../../options.js'
import { refusedBy, type CheckLabel } from '../result/problem.js'
import { runUserCall, type UserCall } from '../walk/async.js'
import type { OpaqueCheck } from '../walk/check.js'
import { rawTypeOf } from '../walk/objects.js'
import type { Walk } from '../walk/walk.js'

export type UserFunction = (...args: never[]) => unknown

/** The message for a failed check: a text, or a function that makes one from the value. */
export type UserMessage = string | UserFunction

interface UserCheckOptions {
  /** The function's `this`. */
  self?: RuntimeOptions
  /** The arguments of an extension's call. The function receives them before the value. */
  args?: unknown[]
  message?: UserMessage
  /** What a warning calls the check if it has no message. By default, that is the function's name. */
  name?: string
  /** Whether the check runs only on values of its member's type. By default, it does if `self` has a `type`. */
  hasType?: boolean
  /** Whether its member's other checks come after it. */
  runsFirst?: boolean
}

/**
 * Whether a value is an error. The raw type finds errors of another realm, and `instanceof` finds a
 * `DOMException`.
 */
const isErrorObject = (answer: unknown): answer is Error =>
  typeof answer === 'object' && (answer instanceof Error || rawTypeOf(answer) === 'Error')

/**
 * Creates a check that calls a user's function. The function gets the value as the component sees
 * it, with Vue's proxies.
 */
export function userCheck(fn: UserFunction, context: UserCheckOptions): OpaqueCheck {
  const { self, args, message, name = fn.name, hasType = !!self?.type, runsFirst } = context
  const leading = args ?? []
  const check = { source: context, hasType, runsFirst }

  function labelFor(value: unknown): CheckLabel {
    if (message === undefined) return { ...check, label: name, args }
    const text =
      typeof message === 'function' ? Reflect.apply(message, self, [value, ...leading]) : message
    return { ...check, label: String(text ?? '') }
  }

  function run(raw: unknown, walk: Walk): void {
    // The function may be slow, or print warnings of its own, and the value has failed anyway.
    if (walk.isPastLimit) return void (walk.skipped ??= 'userChecks')
    const value = walk.asComponentSees(raw)
    const call: UserCall = {
      source: fn,
      invoke: () => Reflect.apply(fn, self, [...leading, value, walk.props]),
      handleResult(answer, walk) {
        // A returned error fails the check, unless it is the value itself, as `(value) => value`
        // returns it.
        if (isErrorObject(answer) && answer !== value)
          walk.fail(refusedBy(raw, { ...check, label: String(answer.message) }))
        else if (!answer) walk.fail(refusedBy(raw, labelFor(value)))
      },
      describeRefusal() {
        try {
          if (message) return refusedBy(raw, labelFor(value))
        } catch {
          // The value that made the check throw may make the message function throw too.
        }
      },
    }
    runUserCall(call, walk)
  }
  return { kind: 'user', run }
}
