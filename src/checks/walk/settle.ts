import { hasFailed, isNested, type NestedFinding, type Trial } from '../result/findings.js'

/**
 * Decides what had passed for now. A failure spreads to all that rests on it, and the rest passes:
 * a cycle of good values is good. So the order in which values were met does not matter.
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
  const hasOnlyFailures = ({ trials }: NestedFinding): boolean => trials.every((trial) => failed.has(trial))
  // A set's loop also takes what is added on the way.
  for (const trial of failed) {
    for (const { owner, undecided } of dependents.get(trial) ?? []) {
      if (hasOnlyFailures(undecided)) failed.add(owner)
    }
  }
  for (const trial of failed) {
    trial.problems = trial.problems.concat(trial.pending.filter(isNested).filter(hasOnlyFailures))
  }
}
