import { tagOf } from '../report/show.js'
import { judgeResult } from '../walk/async.js'
import type { OpaqueCheck } from '../walk/check.js'
import type { Walk } from '../walk/walk.js'

export type UserFunction = (...args: never[]) => unknown

/** What a warning says about a failed check: a text, or a function of the value. */
export type UserMessage = string | UserFunction

interface Context {
  /** The function's `this`. */
  self?: object
  /** What it gets before the value. */
  args?: unknown[]
  message?: UserMessage
}

/** The tag covers the errors of another realm, and `instanceof` a `DOMException`. */
const isError = (answer: unknown): answer is Error =>
  typeof answer === 'object' && (answer instanceof Error || tagOf(answer) === 'Error')

/** A check that runs a function of the user's, on the value as the component sees it. */
export function userCheck(fn: UserFunction, context: Context): OpaqueCheck {
  const { self, args = [], message = fn.name } = context

  /** Why the answer is a failure, if it is one. */
  function labelOf(answer: unknown, value: unknown): string | undefined {
    // `(value) => value` is a test for a truthy value, also where that is an error.
    if (isError(answer) && answer !== value) return answer.message
    if (answer) return
    const label = typeof message === 'function' ? Reflect.apply(message, self, [value]) : message
    return String(label ?? '')
  }

  function run(raw: unknown, walk: Walk): void {
    const value = walk.asSeen(raw)
    const result: unknown = Reflect.apply(fn, self, [...args, value, walk.props])
    const judge = (answer: unknown, walk: Walk): void => {
      const label = labelOf(answer, value)
      if (label === undefined) return
      walk.fail({ kind: 'refused', value: raw, expected: [{ kind: 'check', label }] })
    }
    judgeResult(result, judge, fn, walk)
  }
  return { kind: 'user', run }
}
