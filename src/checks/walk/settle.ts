// Decides the results that were left open during a walk through cyclic or very deep data.
//
// In `a.next = b; b.next = a`, the check of `b` ends while that of `a` is still running. So `b` has passed
// only if `a` does, which is a *pending* result. If `a` then turns out to have a bad field, `b` is invalid too.
// Each such check of one value against one member is a *trial*. This file spreads every failure to the trials
// that were waiting for it. All other trials pass, so a cycle of valid objects is valid, and the result does
// not depend on the order in which the objects were met.
import { hasFailed, isNested, type NestedFinding, type Trial } from '../result/findings.js'

/** Turns the pending results that have failed into problems, in `top` and in all trials inside it. */
export function settle(top: Trial): void {
  // First, collect all trials, and for each the trials that wait for it.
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

  // A union waits for several trials, and fails only if all of them do.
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
