// Calls a user's check or schema, which may throw or return a promise.
import { isProblem } from '../result/findings.js'
import { WARNING_BUDGET, type Fault, type Problem } from '../result/problem.js'
import { Walk } from './walk.js'

/** A call of a user's check or schema on one value. */
export interface UserCall {
  /** The function or the schema. The notice about async checks is printed once for each. */
  source: object
  invoke(): unknown
  /** Adds the problems that the call's result stands for to the walk. */
  handleResult(answer: unknown, walk: Walk): void
  /** Returns the user's message, to print together with an error that the call has thrown. */
  describeRefusal?(): Fault | undefined
}

const isPromise = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'

/**
 * Runs the call. Vue validates props synchronously, so a promise counts as a pass, and its result
 * is handled when it settles.
 */
export function runUserCall(call: UserCall, walk: Walk): void {
  try {
    const result = call.invoke()
    if (!isPromise(result)) return call.handleResult(result, walk)
    walk.asyncChecks ??= []
    walk.asyncChecks.push(call.source)
    walk.pending.push(awaitResult(result, call, new Walk(walk.place, walk.props, WARNING_BUDGET)))
  } catch (error) {
    walk.fail({ kind: 'threw', error, source: call.source, refusal: call.describeRefusal?.() })
  }
}

async function awaitResult(
  result: PromiseLike<unknown>,
  call: UserCall,
  later: Walk,
): Promise<Problem[]> {
  try {
    call.handleResult(await result, later)
  } catch (error) {
    later.fail({ kind: 'threw', error, source: call.source, refusal: call.describeRefusal?.() })
  }
  return later.problems.filter(isProblem)
}
