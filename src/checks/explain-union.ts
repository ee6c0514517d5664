// What to say when no member of a union fits.
import type { Expected, Problem } from './report/problem.js'
import { showPath } from './report/show.js'
import { narrowByTag, type Failure } from './tags.js'
import type { Walk } from './walk.js'

/** Reports the problems inside the closest member, or else all that the union would take. */
export function explainUnion(failures: Failure[], value: unknown, walk: Walk): void {
  const expected: Expected[] = []
  const near: Failure[] = []
  for (const failure of failures) {
    const wanted = expectedOfWhole(failure.problems[0], walk)
    if (wanted) expected.push(...wanted)
    else near.push(failure)
  }
  if (near.length) walk.problems.push(...narrowByTag(near, value, walk).sort(byCloseness)[0])
  else walk.fail({ kind: 'refused', value, expected, showsType: true })
}

/** What a member expected, if it refused the value as a whole. */
function expectedOfWhole({ path, fault }: Problem, walk: Walk): Expected[] | undefined {
  if (path.length > walk.path.length) return
  if (fault.kind === 'refused') return fault.expected
  if (fault.kind === 'schemaIssue') return [{ kind: 'check', label: fault.message }]
}

/** The fewest problems first, and among equals the longest path. */
const byCloseness = (a: Problem[], b: Problem[]): number =>
  a.length - b.length || showPath(b[0].path).length - showPath(a[0].path).length
