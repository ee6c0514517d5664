import { hasFailed, isNested, isProblem, type Trial } from '../report/findings.js'
import type { Problem } from '../report/problem.js'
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
  walk.doubts.push(judgeLater(result, judge, new Walk(walk.place, walk.props)))
}

async function judgeLater(
  result: PromiseLike<unknown>,
  judge: Judge,
  later: Walk,
): Promise<Problem[]> {
  try {
    judge(await result, later)
  } catch (error) {
    later.fail({ kind: 'threw', error })
  }
  return later.problems.filter(isProblem)
}

/** What the async checks find, but for those in a union where another member might fit. */
export async function lateProblemsOf(walk: Walk): Promise<Problem[]> {
  const answers: Promise<Problem[]>[] = []
  const trials = new Set<Trial>([walk])
  for (const { doubts } of trials) {
    for (const doubt of doubts) {
      if (isNested(doubt)) {
        const open = doubt.trials.filter((trial) => !hasFailed(trial))
        if (open.length === 1) trials.add(open[0])
      } else {
        answers.push(doubt)
      }
    }
  }
  return (await Promise.all(answers)).flat()
}
