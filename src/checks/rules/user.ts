import type { RuntimeOptions } from '../../options.js'
import { refusedBy, type CheckLabel } from '../result/problem.js'
import { tagOf } from '../report/show.js'
import { runUserCall, type UserCall } from '../walk/async.js'
import type { OpaqueCheck } from '../walk/check.js'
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
  /** See `CheckLabel`. By default, this is whether `self` has a `type`. */
  hasType?: boolean
  /** See `CheckLabel`. */
  runsFirst?: boolean
}

/**
 * Whether a value is an error. The tag finds errors of another realm, and `instanceof` finds a
 * `DOMException`.
 */
const isErrorObject = (answer: unknown): answer is Error =>
  typeof answer === 'object' && (answer instanceof Error || tagOf(answer) === 'Error')

/**
 * Creates a check that calls a user's function. The function gets the value as the component sees
 * it, with Vue's proxies.
 */
export function userCheck(fn: UserFunction, context: UserCheckOptions): OpaqueCheck {
  const { self, args, message, name = fn.name, hasType = !!self?.type, runsFirst } = context
  const leading = args ?? []

  function labelFor(value: unknown): CheckLabel {
    if (message === undefined) return { label: name, args, hasType, runsFirst }
    const text =
      typeof message === 'function' ? Reflect.apply(message, self, [value, ...leading]) : message
    return { label: String(text ?? ''), hasType, runsFirst }
  }

  function run(raw: unknown, walk: Walk): void {
    const value = walk.asComponentSees(raw)
    const call: UserCall = {
      source: fn,
      invoke: () => Reflect.apply(fn, self, [...leading, value, walk.props]),
      handleResult(answer, walk) {
        // A returned error fails the check, unless it is the value itself, as `(value) => value`
        // returns it.
        if (isErrorObject(answer) && answer !== value)
          walk.fail(refusedBy(raw, { label: answer.message, hasType, runsFirst }))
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
