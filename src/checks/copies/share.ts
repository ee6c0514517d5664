// Makes our checks available to other builds of the package. contract.ts has the rules.
import { getReporter } from '../report/reporter.js'
import { rootPlace } from '../result/place.js'
import type { WordedProblem } from '../result/problem.js'
import type { Check } from '../walk/check.js'
import { Walk } from '../walk/walk.js'
import { CONTRACT_VERSION, type Host, type SharedCheck } from './contract.js'

/** A value passes unchecked once this many shared checks are running inside one another. */
const MAX_DEPTH = 100

/**
 * A recursive definition may pass through both copies at each level of the data. Each call then starts
 * a new walk, which cannot see that the data has a cycle. So the calls inside one outermost call share
 * their results, by check and by value. A value that is still being checked has no problems yet.
 */
const results = /* @__PURE__ */ new Map<Check, Map<unknown, WordedProblem[]>>()
let depth = 0

function findProblems(check: Check, value: unknown, host: Host): WordedProblem[] {
  const walk = new Walk(rootPlace(value), host.props, 0)
  check.run(value, walk)
  walk.visits?.finish()
  host.hasThrown ||= walk.hasThrown
  if (!walk.problems.length) return []
  return getReporter()?.wordProblems(walk.problems) ?? [{ path: [], message: 'invalid' }]
}

/** `key` identifies the check in `results`, since `check` is a new object at each call. */
function runForHost(check: Check, key: Check, given: unknown, host: Host): void {
  if (depth >= MAX_DEPTH) return
  const value = host.asComponentSees?.(given) ?? given
  const byValue = results.get(key) ?? new Map<unknown, WordedProblem[]>()
  let problems = byValue.get(value)
  if (!problems) {
    results.set(key, byValue.set(value, []))
    depth++
    try {
      byValue.set(value, (problems = findProblems(check, value, host)))
    } finally {
      if (!--depth) results.clear()
    }
  }
  for (const { path, message } of problems) host.fail({ kind: 'schemaIssue', message }, path)
}

export function shareCheck(check: Check): SharedCheck {
  function run(this: Check, value: unknown, host: Host): void {
    // Use `this`, because `.loose` copies the check and sets `isLoose` on the copy.
    runForHost({ ...this, run: check.run }, this, value, host)
  }
  // V8 is slow to add a key after a spread, and this runs for every check that is declared.
  return Object.assign({}, check, { contract: CONTRACT_VERSION, run })
}
