// Chooses which failure a warning reports when a value has failed in several ways.
//
// For `oneOfType([String, circle, square])`, the value `{ kind: 'square', side: '1' }` fails all three members,
// but only the bad `side` helps its author. Each member's result is a *trial*. A trial is *near* if the value
// failed somewhere inside it, and not as a whole, as it does for `String`. If a *tag* field, here `kind`, names
// some members, only those are considered. The warning then reports the member that explains the most of the
// value, as score.ts measures it. If no member is near, it lists everything that the union accepts.
//
// A ref that has failed needs a similar choice: between the ref itself and the value inside it.
import { unique } from '../../utils.js'
import { isProblem } from '../result/findings.js'
import type { Finding, MemberTrial, RefFinding, Trial, UnionFinding } from '../result/findings.js'
import { pathTo, placeIn, type Place } from '../result/place.js'
import { NO_ISSUES, notOneOf, type Expected, type Fault } from '../result/problem.js'
import type { Rule } from '../walk/check.js'
import { rawTypeOf } from '../walk/objects.js'
import { findTags } from '../walk/tags.js'
import { isOpaque, scoreOf } from './score.js'
import { showPath } from './show.js'

/**
 * A trial with its first problems. Without `trial`, it is one problem that summarizes several
 * trials.
 */
export interface Failure<T extends Trial = Trial> {
  trial?: T
  problems: Finding[]
}

/** The failure of one member of a union, or of all those that do not list the value's tag. */
interface MemberFailure extends Failure<MemberTrial> {
  rules: Rule[]
}

/** Returns the first problems of a trial, which are enough to compare it with others. */
type Preview = (trial: Trial) => Finding[]

const summary = (place: Place, fault: Fault): Failure<never> => ({ problems: [{ place, fault }] })

export const blame = (finding: RefFinding | UnionFinding, preview: Preview): Failure =>
  finding.kind === 'ref' ? blameRef(finding, preview) : blameMember(finding, preview)

/**
 * Reports a ref that was passed in place of its value as one problem, however many of the ref's own
 * keys were refused.
 */
function blameRef({ place, trials: [trial] }: RefFinding, preview: Preview): Failure {
  const problems = preview(trial)
  const expectsRef = problems.every((problem) => pathTo(problem.place, place)[0] === 'value')
  // A refusal of the whole value is kept: it says what was expected, and its message also mentions
  // the ref.
  const isRefused = faultOfWhole(problems, place)?.kind === 'refused'
  return expectsRef || isRefused ? { trial, problems } : summary(place, { kind: 'ref' })
}

/**
 * Returns the closest member, if the value failed inside any member. Otherwise it returns one
 * problem that lists everything that the union accepts.
 */
function blameMember(union: UnionFinding, preview: Preview): Failure {
  const { place, trials, members } = union
  const untried = members.length - trials.length
  const isNear = (failure: Failure): boolean => !expectedOfWhole(failure, place)
  const isCandidate = (failure: Failure): boolean => isNear(failure) || failsOnlyUserChecks(failure)
  let failures: MemberFailure[] = trials.map((trial) => ({
    trial,
    problems: preview(trial),
    rules: [trial.rule as Rule],
  }))
  if (failures.filter(isCandidate).length + untried > 1) failures = narrowByTag(failures, union)

  let best = failures.filter(isCandidate)
  // A schema does not show its fields, so beside one the scores cannot be compared.
  if (best.length > 1 && !best.some((failure) => isNear(failure) && failure.rules.some(isOpaque)))
    best = withHighest(best, ({ rules }) => scoreOf(rules, place.value))
  // Among equals, a member that the value fits, apart from a check of the user's, comes first.
  best = withHighest(best, (failure) => Number(failsOnlyUserChecks(failure)))
  const [closest] = best.filter(isNear).sort((a, b) => byFewestProblems(a, b, place))
  if (closest) return closest
  const expected = failures.flatMap((failure) => expectedOfWhole(failure, place) ?? [])
  // If the value has the type of one member and only fails its check, the other types are beside the point.
  const showsType = !expected.some((one) => one.kind === 'check' && one.hasType)
  const relevant = showsType ? expected : expected.filter((one) => !isOtherType(one, place.value))
  return summary(place, { kind: 'refused', value: place.value, expected: relevant, showsType })
}

function withHighest<T>(items: T[], measure: (item: T) => number): T[] {
  const measures = items.map(measure)
  const highest = Math.max(...measures)
  return items.filter((_, index) => measures[index] === highest)
}

const failsOnlyUserChecks = ({ problems }: Failure): boolean =>
  problems.every(
    (problem) =>
      isProblem(problem) &&
      problem.fault.kind === 'refused' &&
      problem.fault.expected.some((one) => one.kind === 'check' && one.hasType && !one.runsFirst),
  )

/** Whether a member has refused the value for its type alone. */
const isOtherType = (expected: Expected, value: unknown): boolean =>
  expected.kind === 'type' ||
  (expected.kind === 'oneOf' && expected.values.every((one) => rawTypeOf(one) !== rawTypeOf(value)))

const faultOfWhole = ([first]: Finding[], place: Place): Fault | undefined =>
  first.place === place && isProblem(first) ? first.fault : undefined

/** Returns what a member expected, if it refused the value as a whole and not one of its parts. */
function expectedOfWhole({ problems }: Failure, place: Place): Expected[] | undefined {
  const fault = faultOfWhole(problems, place)
  if (fault?.kind === 'refused') return fault.expected
  if (fault?.kind === 'schemaIssue')
    return [{ kind: 'check', source: fault.source, label: fault.message ?? NO_ISSUES }]
}

/** Sorts failures by the number of their problems. Among equals, the longest path comes first. */
function byFewestProblems(a: Failure, b: Failure, top: Place): number {
  const count = ({ problems }: Failure): number => problems.filter(isProblem).length
  const length = ({ problems }: Failure): number => showPath(pathTo(problems[0].place, top)).length
  return count(a) - count(b) || length(b) - length(a)
}

/**
 * Returns the members that the value is probably meant for, according to the tag field that
 * distinguishes them best.
 */
function narrowByTag(failures: MemberFailure[], union: UnionFinding): MemberFailure[] {
  const readings = findTags(union.members as Rule[]).flatMap(({ key, choices, strength }) => {
    const value = union.peek(key)
    if (value === undefined) return []
    const listsOf = ({ trial }: MemberFailure) => trial && choices.get(trial.rule)
    const takesValue = (list: readonly unknown[]): boolean => list.includes(value)
    const matching = failures.filter((failure) => listsOf(failure)?.some(takesValue))
    if (matching.length) return { strength, isMatched: true, meant: matching }

    // If no member lists the tag's value, one problem about the tag replaces the failures of all
    // members that have this tag.
    const lists = Array.from(choices.values()).flat()
    if (choices.size < 2 || lists.some(takesValue)) return []
    // A member may take `null` for its tag without listing it.
    const takesTag = (failure: MemberFailure): boolean =>
      !!listsOf(failure) && failure.problems.every(({ place }) => place.step !== key)
    if (value === null && failures.some(takesTag)) return []
    const unknown = summary(placeIn(union.place, key), notOneOf(value, unique(lists.flat())))
    const rules = Array.from(choices.keys()) as Rule[]
    const untagged = failures.filter((failure) => !listsOf(failure))
    return { strength, isMatched: false, meant: [{ ...unknown, rules }, ...untagged] }
  })
  readings.sort((a, b) => b.strength - a.strength || Number(b.isMatched) - Number(a.isMatched))
  return readings[0]?.meant ?? failures
}
