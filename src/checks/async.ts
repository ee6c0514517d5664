import type { Problem } from './report/problem.js'
import { Walk } from './walk.js'

/** Turns the answer of a user's check or schema into problems. */
type Judge = (answer: unknown, walk: Walk) => void

const isPromise = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'

/** Vue checks props at once, so a promise passes for now, and is judged when it settles. */
export function judgeResult(result: unknown, judge: Judge, source: object, walk: Walk): void {
  if (!isPromise(result)) return judge(result, walk)
  walk.asyncChecks ??= []
  walk.asyncChecks.push(source)
  walk.lateProblems.push(judgeLater(result, judge, walk))
}

async function judgeLater(
  result: PromiseLike<unknown>,
  judge: Judge,
  walk: Walk,
): Promise<Problem[]> {
  const later = new Walk(undefined, walk.props)
  later.path.push(...walk.path)
  try {
    judge(await result, later)
  } catch (error) {
    later.fail({ kind: 'threw', error })
  }
  return later.problems
}
