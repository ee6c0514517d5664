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
import { keyOfFault } from './problem-keys.js'
import { showPath } from './show.js'

/**
 * Returns the problems, up to one more than `limit`. It expands `lazy` members breadth-first, so each
 * problem is listed once, with its shortest path.
 */
export function explain(findings: Finding[], limit: number): Problem[] {
  const top = resolveBlame(findings, limit)
  if (top.every(isProblem)) return top
  const known = new KnownProblems()
  known.add(top)
  const followed = new Set<Trial>()
  const expansions = new Map<Finding, Finding[]>()
  const queue = [top]
  for (const list of queue) {
    for (const finding of list) {
      if (isProblem(finding) || followed.has(finding.trials[0]) || known.count > limit) continue
      const [trial] = finding.trials
      followed.add(trial)
      const inside = resolveBlame(relocate(trial.problems, trial, finding.place), limit)
      const unseen = inside.filter((inner) => !isProblem(inner) || !known.has(inner))
      known.add(unseen)
      expansions.set(finding, unseen)
      queue.push(unseen)
    }
  }
  return flatten(top, expansions).slice(0, limit + 1)
}

/** Puts each expansion in the place of its finding. They may be nested too deeply for recursion. */
function flatten(top: Finding[], expansions: Map<Finding, Finding[]>): Problem[] {
  const problems: Problem[] = []
  const stack = top.slice().reverse()
  for (let finding = stack.pop(); finding; finding = stack.pop()) {
    if (isProblem(finding)) problems.push(finding)
    for (const inner of expansions.get(finding)?.reverse() ?? []) stack.push(inner)
    expansions.delete(finding)
  }
  return problems
}

/**
 * Replaces each finding of a union or a ref with the problems to blame, until there are more than
 * `limit`. Findings of `lazy` members stay.
 */
function resolveBlame(findings: Finding[], limit: number): Finding[] {
  const resolved: Finding[] = []
  let count = 0
  function add(finding: Finding): void {
    if (count > limit) return
    if (isProblem(finding) || finding.kind === 'lazy') {
      if (isProblem(finding)) count++
      resolved.push(finding)
    } else {
      const { trial, problems } = blame(finding, (trial) => previewOf(trial, finding.place, true))
      const blamed = trial ? relocate(trial.problems, trial, finding.place) : problems
      blamed.forEach(add)
    }
  }
  findings.forEach(add)
  return resolved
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
 * The problems that have been listed, by the object that has them. An object is checked twice if it is
 * reached both directly and through `lazy`, as the root of a cycle is.
 */
class KnownProblems {
  count = 0
  private readonly byObject = new Map<unknown, Set<string>>()

  add(findings: Finding[]): void {
    for (const problem of findings.filter(isProblem)) {
      const [object, text] = this.identify(problem)
      this.byObject.set(object, (this.byObject.get(object) ?? new Set<string>()).add(text))
      this.count++
    }
  }

  has(problem: Problem): boolean {
    const [object, text] = this.identify(problem)
    return !!this.byObject.get(object)?.has(text)
  }

  private identify(problem: Problem): [unknown, string] {
    const owner = ownerPlaceOf(problem)
    const path = showPath(pathTo(problem.place, owner))
    return [toRaw(owner.value), path + keyOfFault(problem)]
  }
}
