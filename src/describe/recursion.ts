// Detects where a recursive definition starts to repeat, so that its written type can end there.
import { listsMatch } from '../utils.js'
import { type Check, type Rule } from '../checks/tools.js'

/**
 * Limits nested `lazy` members. Their function may be a new one at each level, and then no check
 * ever repeats.
 */
const MAX_LAZY_DEPTH = 3

/** Returns the data of a check, apart from the rules of its members. */
function dataOf(check: Check): readonly unknown[] {
  if (check.kind === 'lazy') return [check.getMember]
  if (check.kind === 'shape') return [check.isLoose, ...check.fields().map(({ key }) => key)]
  return check.kind === 'oneOf' ? check.values : []
}

function membersOf(check: Check): Rule[] {
  if (check.kind === 'shape') return check.fields().map(({ rule }) => rule)
  if ('members' in check) return check.members()
  return 'member' in check ? [check.member()] : []
}

const areRulesAlike = (a: Rule, b: Rule): boolean =>
  a.required === b.required &&
  listsMatch(a.types, b.types, Object.is) &&
  listsMatch(a.checks, b.checks, areAlike)

/** Whether two checks have the same structure, as the results of two calls of one factory do. */
const areAlike = (a: Check, b: Check): boolean =>
  a === b ||
  (a.kind === b.kind &&
    listsMatch(dataOf(a), dataOf(b), Object.is) &&
    listsMatch(membersOf(a), membersOf(b), areRulesAlike))

/** Whether a check repeats one of the checks that enclose it. */
export function recurs(check: Check, parents: Check[]): boolean {
  if (parents.filter(({ kind }) => kind === 'lazy').length > MAX_LAZY_DEPTH) return true
  return parents.some((parent) => areAlike(parent, check))
}
