// From what a walk found to the problems that a warning lists. Valid data never gets here.
import { toRaw } from '../../vue-flags.js'
import { blame } from './blame.js'
import { isProblem, type Finding, type Trial } from '../result/findings.js'
import { movePlace, pathTo, type Place } from '../result/place.js'
import { MAX_PROBLEMS, type Problem } from '../result/problem.js'
import { showPath } from './show.js'
import { formatFault } from './messages.js'

/** Follows `lazy` members one level at a time, so a problem is named once, by its shortest path. */
export function explain(findings: Finding[]): Problem[] {
  const followed = new Set<Trial>()
  let list = resolveBlame(findings)
  while (!list.every(isProblem)) {
    const known = list.filter(isProblem)
    if (known.length > MAX_PROBLEMS) return known
    list = list.flatMap((finding) => {
      if (isProblem(finding)) return finding
      const [trial] = finding.trials
      if (followed.has(trial) || known.length > MAX_PROBLEMS) return []
      followed.add(trial)
      const found = resolveBlame(relocate(trial.problems, trial, finding.place)).filter(
        (inner) => !isProblem(inner) || !known.some((problem) => isSame(problem, inner)),
      )
      for (const problem of found.filter(isProblem)) known.push(problem)
      return found
    })
  }
  return list
}

/** Puts what is to blame in the place of each union and ref. Those of `lazy` members stay. */
function resolveBlame(findings: Finding[]): Finding[] {
  return findings.flatMap((finding) => {
    if (isProblem(finding) || finding.kind === 'lazy') return finding
    const { trial, problems } = blame(finding, (trial) => previewOf(trial, finding.place, true))
    return trial ? resolveBlame(relocate(trial.problems, trial, finding.place)) : problems
  })
}

/**
 * Enough of a trial to compare it with others: its first problems. Those of the objects that it
 * links to are left out, since a member is not the wrong one for having a bad neighbour.
 */
function previewOf(trial: Trial, place: Place, followsLazy: boolean): Finding[] {
  // The members of a union share the trials of the unions inside them.
  const previews = (trial.previews ??= [])
  previews[+followsLazy] ??= trial.problems.slice(0, MAX_PROBLEMS + 1).flatMap((finding) => {
    if (isProblem(finding)) return finding
    if (finding.kind !== 'lazy') {
      return blame(finding, (inner) => previewOf(inner, finding.place, followsLazy)).problems
    }
    return followsLazy && finding.place === trial.place
      ? previewOf(finding.trials[0], trial.place, false)
      : finding
  })
  return relocate(previews[+followsLazy], trial, place)
}

/** A trial ran where its value was first met. This gives its findings for another such place. */
const relocate = (findings: Finding[], trial: Trial, to: Place): Finding[] =>
  trial.place === to
    ? findings
    : findings.map((finding) => ({ ...finding, place: movePlace(finding.place, trial.place, to) }))

/** The place of the object that has to change. For a bad value, that is the one that holds it. */
function ownerPlaceOf({ place, fault }: Problem): Place {
  let owner = fault.kind === 'refused' ? (place.parent ?? place) : place
  while (owner.parent && typeof owner.value !== 'object') owner = owner.parent
  return owner
}

/** An object is checked twice if it is reached both through `lazy` and without, as a root may be. */
function isSame(a: Problem, b: Problem): boolean {
  const objectOf = (problem: Problem): unknown => toRaw(ownerPlaceOf(problem).value)
  const textOf = (problem: Problem): string =>
    showPath(pathTo(problem.place, ownerPlaceOf(problem))) + formatFault(problem.fault)
  return objectOf(a) === objectOf(b) && textOf(a) === textOf(b)
}
