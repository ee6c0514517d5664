// Runs rules on values. An error that is thrown during a check is recorded as a problem.
import { constructorName } from '../../options.js'
import { isRef } from '../../vue-flags.js'
import { hasFailed, type MemberTrial } from '../result/findings.js'
import { placeIn, type Place } from '../result/place.js'
import { wrongType } from '../result/problem.js'
import type { Rule } from './check.js'
import { SHORT_LIST } from './value-lists.js'
import { kindOf } from './value-kinds.js'
import type { Walk } from './walk.js'

/** Runs a rule on the value of a new walk, and returns the finished walk. */
export function walkThrough<W extends Walk>(rule: Rule, walk: W): W {
  runHere(rule, walk)
  walk.visits?.finish()
  return walk
}

export function runRule(rule: Rule, value: unknown, walk: Walk): void {
  walk.depth++
  try {
    if (reachesChecks(rule, value, walk)) rule.allChecks.run(value, walk)
  } catch (error) {
    walk.fail({ kind: 'threw', error })
  }
  walk.depth--
}

/**
 * Runs a rule on the value at the walk's current place. If that value is a ref and fails, the
 * finding says so.
 */
export function runHere(rule: Rule, walk: Walk): void {
  const { place, problems } = walk
  const known = problems.length
  runRule(rule, place.value, walk)
  if (problems.length === known || !isRef(place.value)) return
  const trial = { place, problems: problems.splice(known), pending: [] }
  problems.push({ kind: 'ref', place, trials: [trial] })
}

/** Runs a rule on one item or field of a raw container, and returns the place of that part. */
export function runPart(rule: Rule, container: object, key: string | number, walk: Walk): Place {
  const parent = walk.place
  const place = (walk.place = placeIn(parent, key))
  try {
    place.value = walk.read(container, key, place)
    runHere(rule, walk)
  } catch (error) {
    walk.fail({ kind: 'threw', error })
  }
  walk.place = parent
  return place
}

/**
 * Runs a rule and returns its findings as a trial, without adding them to the walk. Returns
 * `undefined` if the value passes for certain.
 */
export function trialIfNotPassed(rule: Rule, value: unknown, walk: Walk): MemberTrial | undefined {
  const { place, problems, pending } = walk
  const known = problems.length
  const pendingBefore = pending.length
  runRule(rule, value, walk)
  if (problems.length === known && pending.length === pendingBefore) return
  return { rule, place, problems: problems.splice(known), pending: pending.splice(pendingBefore) }
}

/**
 * Whether a primitive satisfies the rule without any check. This fast path covers most real data.
 * Objects never take it, since they may be refs.
 */
export function fitsAsPrimitive({ plainKinds, plainValues }: Rule, value: unknown): boolean {
  if (typeof value === 'object') return false
  if (plainValues) return plainValues.length <= SHORT_LIST && plainValues.includes(value)
  return (plainKinds & kindOf(value)) !== 0
}

/**
 * Tests `required` and `type`, and returns whether the rule's checks should run. As in Vue, `null`
 * and `undefined` pass unless the member is required. With `optional`, only `undefined` does.
 */
function reachesChecks(rule: Rule, value: unknown, walk: Walk): boolean {
  const isAbsent = value === undefined || (value === null && !rule.checksNull)
  if (isAbsent && !rule.required) return false
  if (isOfType(rule, value)) return true
  if (rule.typeRules.length) return fitsTypeRule(rule, value, walk)
  walk.fail(wrongType(value, rule.types.map(constructorName)))
  return false
}

/**
 * Tries the validators that were used in a `type`. If one finds problems inside the value, those
 * are reported, since they are more helpful than a list of types.
 */
function fitsTypeRule({ types, typeRules }: Rule, value: unknown, walk: Walk): boolean {
  let near: MemberTrial | undefined
  for (const rule of typeRules) {
    const trial = trialIfNotPassed(rule, value, walk)
    if (!trial || !hasFailed(trial)) {
      // Pending results count only if no other type could accept the value.
      if (trial && typeRules.length === 1)
        trial.pending.forEach((undecided) => walk.pending.push(undecided))
      return true
    }
    if (isOfType(rule, value)) near ??= trial
  }
  const allTypes = [...typeRules.flatMap((rule) => rule.types), ...types]
  if (near) near.problems.forEach((problem) => walk.problems.push(problem))
  else walk.fail(wrongType(value, allTypes.map(constructorName)))
  return false
}

/** Whether a value matches one of the constructors of a rule. Unlike in Vue, `Object` refuses arrays. */
export function isOfType({ kinds, types }: Rule, value: unknown): boolean {
  if (kinds & kindOf(value)) return true
  // This covers classes, boxed primitives, symbols and bigints. `Object` is skipped, since
  // `instanceof` would accept arrays.
  return types.some((type) => {
    if (!type || type.name === 'Object') return false
    return value instanceof type || typeof value === constructorName(type).toLowerCase()
  })
}
