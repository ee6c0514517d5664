import { hasFailed, isNested, type NestedFinding, type Trial } from '../result/findings.js'

/**
 * Decides the pending results at the end of a walk through cyclic or very deep data. Each failure
 * spreads to every trial that depends on it, and all other trials pass. So a cycle of valid objects
 * is valid, and the result does not depend on the order of the visits.
 */
export function settle(top: Trial): void {
  const all = new Set([top])
  const dependents = new Map<Trial, { owner: Trial; undecided: NestedFinding }[]>()
  for (const owner of all) {
    for (const { trials } of owner.problems.filter(isNested)) {
      for (const trial of trials) all.add(trial)
    }
    for (const undecided of owner.pending.filter(isNested)) {
      for (const trial of undecided.trials) {
        all.add(trial)
        if (!dependents.has(trial)) dependents.set(trial, [])
        dependents.get(trial)?.push({ owner, undecided })
      }
    }
  }

  const failed = new Set(Array.from(all).filter(hasFailed))
  const hasOnlyFailures = ({ trials }: NestedFinding): boolean =>
    trials.every((trial) => failed.has(trial))
  // Iterating a `Set` also visits the items that are added during the loop.
  for (const trial of failed) {
    for (const { owner, undecided } of dependents.get(trial) ?? []) {
      if (hasOnlyFailures(undecided)) failed.add(owner)
    }
  }
  for (const trial of failed) {
    trial.problems = trial.problems.concat(trial.pending.filter(isNested).filter(hasOnlyFailures))
  }
}
