// Runs the checks of another build of the package. contract.ts has the rules.
import { MAX_PROBLEMS } from '../result/problem.js'
import type { Check } from '../walk/check.js'
import type { Walk } from '../walk/walk.js'
import { CONTRACT_VERSION, type Host, type SharedCheck } from './contract.js'

/**
 * Returns checks that can run in our walk, or `undefined` if the list follows no contract. A check of a
 * later contract may have other data too, so nothing of it is used.
 */
export function adoptChecks(list: SharedCheck[] | undefined): Check[] | undefined {
  if (!list?.every((shared) => shared.contract)) return
  return list.map((shared) =>
    shared.contract > CONTRACT_VERSION ? { kind: 'user', run() {} } : withOurWalk(shared),
  )
}

const withOurWalk = (shared: SharedCheck): Check => ({
  ...shared,
  run(this: Check, raw: unknown, walk: Walk) {
    if (shared.kind === 'user' && walk.isPastLimit) return void (walk.skipped ??= 'userChecks')
    const known = walk.problems.length
    const host: Host = { props: walk.props, hasThrown: false, fail: walk.fail.bind(walk) }
    // Use `this`, because `.loose` copies the check and sets `isLoose` on the copy.
    Reflect.apply(shared.run, this, [walk.asComponentSees(raw), host])
    walk.hasThrown ||= host.hasThrown && known <= walk.limit
    // The other build stops when it has more problems than a warning lists.
    if (walk.problems.length - known > MAX_PROBLEMS) walk.skipped = 'rest'
  },
})
