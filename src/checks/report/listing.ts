// Chooses the lines of a warning. An API usually changes all its rows at once, so the first ten problems may
// all be the same, and hide a different one further on. A long warning therefore searches further, and lists
// each problem once, with the number of its repeats.
import type { Finding } from '../result/findings.js'
import { MAX_PROBLEMS, MAX_PROBLEMS_ON_RETRY, type Problem } from '../result/problem.js'
import { explain } from './explain.js'
import { ProblemKeys } from './problem-keys.js'

/** Checks the same value again, and stops only after more than `maxProblems`. */
export type Retry = (maxProblems: number) => { problems: Finding[]; isCutShort?: boolean }

export interface Line {
  problem: Problem
  /** The number of further problems that are the same. */
  repeats: number
}

export interface Listing {
  lines: Line[]
  /** The number of problems, including those that have no line. */
  total: number
  /** If false, the check has stopped, and the value has more problems than `total`. */
  isComplete: boolean
}

function fold(problems: Problem[], isComplete: boolean): Listing {
  // The last problem of a check that has stopped only shows that there are more.
  const counted = isComplete ? problems : problems.slice(0, -1)
  const keys = new ProblemKeys()
  const lines = new Map<string, Line>()
  for (const problem of counted) {
    const key = keys.keyOf(problem)
    const line = lines.get(key)
    if (line) line.repeats++
    else if (lines.size < MAX_PROBLEMS) lines.set(key, { problem, repeats: 0 })
  }
  return { lines: Array.from(lines.values()), total: counted.length, isComplete }
}

export function listProblems(findings: Finding[], retry?: Retry): Listing {
  const first = explain(findings, MAX_PROBLEMS)
  if (first.length <= MAX_PROBLEMS) {
    const lines = first.map((problem) => ({ problem, repeats: 0 }))
    return { lines, total: first.length, isComplete: true }
  }
  const second = retry?.(MAX_PROBLEMS_ON_RETRY)
  const all = explain(second?.problems ?? [], MAX_PROBLEMS_ON_RETRY)
  // There was no retry, or a user's check has answered differently in it.
  if (all.length <= MAX_PROBLEMS) return fold(first, false)
  return fold(all, all.length <= MAX_PROBLEMS_ON_RETRY && !second?.isCutShort)
}
