// Runs the checks of another copy of the package. contract.ts has the rules.
import { isProblem } from '../result/findings.js'
import { pathTo, placeIn } from '../result/place.js'
import { refusedBy } from '../result/problem.js'
import type { Check } from '../walk/check.js'
import type { Walk } from '../walk/walk.js'
import { CONTRACT_VERSION, type SharedCheck } from './contract.js'
import { LegacyWalk } from './legacy-walk.js'

/** Returns a check with the data of a shared one, which can run in our walk. */
export const adoptCheck = (shared: SharedCheck): Check => ({
  ...shared,
  run(this: Check, raw: unknown, walk: Walk) {
    if ((shared.contract ?? 0) > CONTRACT_VERSION) return
    const value = walk.asComponentSees(raw)
    const host = new LegacyWalk(placeIn(undefined, '', value), walk.props)
    // `this` may be a copy of the adopted check that has `isLoose`.
    shared.run.call(this, value, host)
    host.visits?.finish()
    walk.hasThrown ||= host.hasThrown
    for (const finding of host.problems) {
      // The findings of unions and of `lazy` are private to a release, so only their place is used.
      const fault = isProblem(finding)
        ? finding.fault
        : refusedBy(finding.place.value, { label: '' })
      walk.fail(fault, pathTo(finding.place))
    }
  },
})
