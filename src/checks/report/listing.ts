// Chooses the lines of a warning. An API usually changes all its rows at once, so the first ten problems may
// all be the same, and hide a different one further on. A warning with more than ten problems therefore *folds*
// them: it lists each once, with its repeats.
import type { Outcome, Skipped } from '../result/findings.js'
import { MAX_PROBLEMS, WARNING_BUDGET, type Problem } from '../result/problem.js'
import { explain } from './explain.js'
import { keyOfProblem } from './problem-keys.js'

/** A problem, followed by its repeats. */
export type Line = Problem[]

export interface Listing {
  /** All the lines. A warning shows the first ten. */
  lines: Line[]
  total: number
  /** If this is set, the value may have more problems than `total`. */
  skipped?: Skipped
}

function fold(problems: Problem[]): Line[] {
  const lines = new Map<string, Line>()
  for (const problem of problems) {
    const key = keyOfProblem(problem)
    const line = lines.get(key)
    if (line) line.push(problem)
    else lines.set(key, [problem])
  }
  return Array.from(lines.values())
}

export function listProblems({ problems: findings, skipped }: Outcome): Listing {
  const problems = explain(findings, WARNING_BUDGET)
  const total = problems.length
  if (total > MAX_PROBLEMS)
    return { lines: fold(problems), total, skipped: total > WARNING_BUDGET ? 'rest' : skipped }
  // With so few findings, anything that was skipped was inside a member that a union has discarded.
  const lines = problems.map((problem) => [problem])
  return { lines, total, skipped: findings.length > MAX_PROBLEMS ? skipped : undefined }
}
