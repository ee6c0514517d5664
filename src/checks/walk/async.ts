import { hasFailed, isNested, isProblem, type Trial } from '../result/findings.js'
import type { Fault, Problem } from '../result/problem.js'
import { Walk } from './walk.js'

/** A check or a schema of the user's, ready to run on one value. */
export interface UserCall {
  /** The function or the schema, for a remark that is made once. */
  source: object
  invoke(): unknown
  /** Turns the answer into problems. */
  handleResult(answer: unknown, walk: Walk): void
  /** What to say beside an error that it throws. */
  describeRefusal?(): Fault | undefined
}

const isPromise = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'

/** Vue checks props at once, so a promise passes for now, and is judged when it settles. */
export function runUserCall(call: UserCall, walk: Walk): void {
  try {
    const result = call.invoke()
    if (!isPromise(result)) return call.handleResult(result, walk)
    walk.asyncChecks ??= []
    walk.asyncChecks.push(call.source)
    walk.pending.push(awaitResult(result, call, new Walk(walk.place, walk.props)))
  } catch (error) {
    walk.fail({ kind: 'threw', error, refusal: call.describeRefusal?.() })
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
    later.fail({ kind: 'threw', error, refusal: call.describeRefusal?.() })
  }
  return later.problems.filter(isProblem)
}

/** What the async checks find, but for those in a union where another member might fit. */
export async function lateProblemsOf(walk: Walk): Promise<Problem[]> {
  const answers: Promise<Problem[]>[] = []
  const trials = new Set<Trial>([walk])
  for (const { pending } of trials) {
    for (const undecided of pending) {
      if (isNested(undecided)) {
        const open = undecided.trials.filter((trial) => !hasFailed(trial))
        if (open.length === 1) trials.add(open[0])
      } else {
        answers.push(undecided)
      }
    }
  }
  return (await Promise.all(answers)).flat()
}
