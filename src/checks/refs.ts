import { isRef } from '../vue-marks.js'
import type { Walk } from './walk.js'

/**
 * A ref where its value belongs is one mistake, however many of the ref's own keys were refused.
 * This sums up the problems that the value in hand added to the `known` ones.
 */
export function blameRef(value: unknown, known: number, walk: Walk): void {
  if (walk.problems.length === known || !isRef(value)) return
  const depth = walk.path.length
  const problems = walk.problems.slice(known)
  // The definition looks at `.value`, so it does expect a ref.
  if (problems.every(({ path }) => path[depth] === 'value')) return
  // A refusal of the whole value says what was expected, and is worded with the same advice.
  if (problems[0].fault.kind === 'refused' && problems[0].path.length === depth) return
  walk.problems.length = known
  walk.fail({ kind: 'ref' })
}
