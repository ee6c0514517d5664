// Turns what a walk has recorded into the flat list of problems that a warning shows.
//
// A walk records *findings*. A finding is either one problem, or it holds *trials*: the results of running a
// member on a value, each with findings of its own. A failed union has a trial for each member, and blame.ts
// picks one. A `lazy` has one trial for each object, which all paths to that object share, and which may lead
// back to itself. This file follows those without looping, and gives each problem its path.
import { toRaw } from '../../vue-flags.js'
import { blame } from './blame.js'
import { isProblem, type Finding, type Trial } from '../result/findings.js'
import { movePlace, pathTo, type Place } from '../result/place.js'
import { MAX_PROBLEMS, type Problem } from '../result/problem.js'
import { showPath } from './show.js'
import { formatFault } from './messages.js'

/**
 * Returns the problems to list. It expands `lazy` members breadth-first, so each problem is listed
 * once, with its shortest path.
 */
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
      const unseen = resolveBlame(relocate(trial.problems, trial, finding.place)).filter(
        (inner) => !isProblem(inner) || !known.some((problem) => isSame(problem, inner)),
      )
      for (const problem of unseen.filter(isProblem)) known.push(problem)
      return unseen
    })
  }
  return list
}

/**
 * Replaces each finding of a union or a ref with the problems to blame. Findings of `lazy` members
 * stay.
 */
function resolveBlame(findings: Finding[]): Finding[] {
  return findings.flatMap((finding) => {
    if (isProblem(finding) || finding.kind === 'lazy') return finding
    const { trial, problems } = blame(finding, (trial) => previewOf(trial, finding.place, true))
    return trial ? resolveBlame(relocate(trial.problems, trial, finding.place)) : problems
  })
}

/**
 * Returns the first problems of a trial, which are enough to compare it with other trials. Problems
 * in linked objects are left out, because they do not show that this member is the wrong one.
 */
function previewOf(trial: Trial, place: Place, followsLazy: boolean): Finding[] {
  // The result is cached, because the members of a union share the trials of nested unions.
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

/**
 * Moves the findings of a trial to another place. A trial runs where its value is first found, but
 * the same value may appear elsewhere too.
 */
const relocate = (findings: Finding[], trial: Trial, to: Place): Finding[] =>
  trial.place === to
    ? findings
    : findings.map((finding) => ({ ...finding, place: movePlace(finding.place, trial.place, to) }))

/**
 * Returns the place of the object that has to be fixed. For a bad value, that is the object that
 * holds it.
 */
function ownerPlaceOf({ place, fault }: Problem): Place {
  let owner = fault.kind === 'refused' ? (place.parent ?? place) : place
  while (owner.parent && typeof owner.value !== 'object') owner = owner.parent
  return owner
}

/**
 * Whether two problems are the same one. An object is checked twice if it is reached both directly
 * and through `lazy`, as the root of a cycle is.
 */
function isSame(a: Problem, b: Problem): boolean {
  const objectOf = (problem: Problem): unknown => toRaw(ownerPlaceOf(problem).value)
  const textOf = (problem: Problem): string =>
    showPath(pathTo(problem.place, ownerPlaceOf(problem))) + formatFault(problem.fault)
  return objectOf(a) === objectOf(b) && textOf(a) === textOf(b)
}
