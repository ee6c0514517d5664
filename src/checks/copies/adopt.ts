// Runs the checks of another build of the package. contract.ts has the rules.
import { isProblem } from '../result/findings.js'
import { pathTo, placeIn } from '../result/place.js'
import { MAX_PROBLEMS, refusedBy } from '../result/problem.js'
import type { Check } from '../walk/check.js'
import type { Walk } from '../walk/walk.js'
import { CONTRACT_VERSION, type SharedCheck } from './contract.js'
import { LegacyWalk } from './legacy-walk.js'

/**
 * Returns a check that can run in our walk. A check of a later contract may have other data too, so
 * nothing of it is used.
 */
export const adoptCheck = (shared: SharedCheck): Check =>
  (shared.contract ?? 0) > CONTRACT_VERSION ? { kind: 'user', run() {} } : withOurWalk(shared)

const withOurWalk = (shared: SharedCheck): Check => ({
  ...shared,
  run(this: Check, raw: unknown, walk: Walk) {
    const value = walk.asComponentSees(raw)
    const host = new LegacyWalk(placeIn(undefined, '', value), walk.props)
    // Use `this`, because `.loose` copies the check and sets `isLoose` on the copy.
    shared.run.call(this, value, host)
    host.visits?.finish()
    walk.hasThrown ||= host.hasThrown
    walk.isCutShort ||= host.problems.length > MAX_PROBLEMS
    for (const finding of host.problems) {
      // The findings of unions and of `lazy` are private to a release, so only their place is used.
      const fault = isProblem(finding)
        ? finding.fault
        : refusedBy(finding.place.value, { label: '' })
      walk.fail(fault, pathTo(finding.place))
    }
  },
})
