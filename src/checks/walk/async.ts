import { hasFailed, isNested, isProblem, type Trial } from '../result/findings.js'
import type { Fault, Problem } from '../result/problem.js'
import { Walk } from './walk.js'

/** A check or a schema of the user's, ready to run on one value. */
export interface Question {
  /** The function or the schema, for a remark that is made once. */
  source: object
  ask(): unknown
  /** Turns the answer into problems. */
  judge(answer: unknown, walk: Walk): void
  /** What to say beside an error that it throws. */
  refusal?(): Fault | undefined
}

const isPromise = (result: unknown): result is PromiseLike<unknown> =>
  typeof (result as PromiseLike<unknown> | undefined)?.then === 'function'

/** Vue checks props at once, so a promise passes for now, and is judged when it settles. */
export function runQuestion(question: Question, walk: Walk): void {
  try {
    const result = question.ask()
    if (!isPromise(result)) return question.judge(result, walk)
    walk.asyncChecks ??= []
    walk.asyncChecks.push(question.source)
    walk.doubts.push(judgeLater(result, question, new Walk(walk.place, walk.props)))
  } catch (error) {
    walk.fail({ kind: 'threw', error, refusal: question.refusal?.() })
  }
}

async function judgeLater(
  result: PromiseLike<unknown>,
  question: Question,
  later: Walk,
): Promise<Problem[]> {
  try {
    question.judge(await result, later)
  } catch (error) {
    later.fail({ kind: 'threw', error, refusal: question.refusal?.() })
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
