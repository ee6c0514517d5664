// How a value meets a rule. An error on the way is a problem like any other.
import type { Rule } from './check.js'
import { kindOf } from './kinds.js'
import { blameRef } from './refs.js'
import { wrongType, type Problem } from './report/problem.js'
import { nameOf } from './rule.js'
import type { Walk } from './walk.js'

export function runRule(rule: Rule, value: unknown, walk: Walk): void {
  try {
    if (reachesChecks(rule, value, walk)) rule.allChecks.run(value, walk)
  } catch (error) {
    failWithError(error, walk)
  }
}

/**
 * The same for one item or field of a raw container. It does not call `runRule`, since a tree of
 * 500 levels has no room on the stack for that.
 */
export function runPart(rule: Rule, container: object, key: string | number, walk: Walk): void {
  const known = walk.problems.length
  let value: unknown
  walk.path.push(key)
  try {
    value = walk.read(container, key)
    if (reachesChecks(rule, value, walk)) rule.allChecks.run(value, walk)
  } catch (error) {
    failWithError(error, walk)
  }
  blameRef(value, known, walk)
  walk.path.pop()
}

/** A shortcut past `runPart` for the bulk of real data. An object might be a ref, so it has none. */
export function plainlyFits({ plainKinds, plainValues }: Rule, value: unknown): boolean {
  if (typeof value === 'object') return false
  return plainValues ? plainValues.includes(value) : (plainKinds & kindOf(value)) !== 0
}

/** As in Vue: `null` and `undefined` pass unless the member is required, and the type comes first. */
function reachesChecks(rule: Rule, value: unknown, walk: Walk): boolean {
  if (value == null && !rule.required) return false
  if (isOfType(rule, value)) return true
  if (rule.typeRules.length) return fitsTypeRule(rule, value, walk)
  walk.fail(wrongType(value, rule.types.map(nameOf)))
  return false
}

/** Tries the validators in a `type`. Problems inside the value say more than a list of types. */
function fitsTypeRule({ types, typeRules }: Rule, value: unknown, walk: Walk): boolean {
  const known = walk.problems.length
  const failures: Problem[][] = []
  for (const rule of typeRules) {
    runRule(rule, value, walk)
    if (walk.problems.length === known) return true
    failures.push(walk.problems.splice(known))
  }
  const near = failures.find((_, index) => isOfType(typeRules[index], value))
  const allTypes = [...typeRules.flatMap((rule) => rule.types), ...types]
  if (near) walk.problems.push(...near)
  else walk.fail(wrongType(value, allTypes.map(nameOf)))
  return false
}

function isOfType({ kinds, types }: Rule, value: unknown): boolean {
  if (kinds & kindOf(value)) return true
  // Classes, boxed primitives, symbols and bigints. `Object` is left out: it would take arrays.
  return types.some((type) => {
    if (!type || type.name === 'Object') return false
    return value instanceof type || typeof value === type.name.toLowerCase()
  })
}

function failWithError(error: unknown, walk: Walk): void {
  // A full stack is for the nearest `lazy` to report.
  if (walk.lazyDepth > 0 && isFullStack(error)) throw error
  walk.fail({ kind: 'threw', error })
}

/** Firefox has an error of its own for this. */
const isFullStack = (error: unknown): boolean =>
  error instanceof Error && (error.message.includes('call stack') || error.name === 'InternalError')
