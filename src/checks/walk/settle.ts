import { hasFailed, isNested, type Nested, type Trial } from '../result/findings.js'

/**
 * Decides what had passed for now. A failure spreads to all that rests on it, and the rest passes:
 * a cycle of good values is good. So the order in which values were met does not matter.
 */
export function settle(top: Trial): void {
  const all = new Set([top])
  const restingOn = new Map<Trial, { owner: Trial; doubt: Nested }[]>()
  for (const owner of all) {
    for (const { trials } of owner.problems.filter(isNested)) {
      for (const trial of trials) all.add(trial)
    }
    for (const doubt of owner.doubts.filter(isNested)) {
      for (const trial of doubt.trials) {
        all.add(trial)
        if (!restingOn.has(trial)) restingOn.set(trial, [])
        restingOn.get(trial)?.push({ owner, doubt })
      }
    }
  }

  const failed = new Set(Array.from(all).filter(hasFailed))
  const isLost = ({ trials }: Nested): boolean => trials.every((trial) => failed.has(trial))
  // A set's loop also takes what is added on the way.
  for (const trial of failed) {
    for (const { owner, doubt } of restingOn.get(trial) ?? []) {
      if (isLost(doubt)) failed.add(owner)
    }
  }
  for (const trial of failed) {
    trial.problems = trial.problems.concat(trial.doubts.filter(isNested).filter(isLost))
  }
}
