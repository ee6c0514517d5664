// Where a recursive type ends.
import { listsMatch } from '../utils.js'
import { type Check, type Rule } from '../checks/tools.js'

/** A getter may be new at each level, and then no check is ever met twice. */
const MAX_LAZY_DEPTH = 3

/** What a check is made of, apart from the rules of its members. */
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

/** Two calls of one factory give checks that are alike. */
const areAlike = (a: Check, b: Check): boolean =>
  a === b ||
  (a.kind === b.kind &&
    listsMatch(dataOf(a), dataOf(b), Object.is) &&
    listsMatch(membersOf(a), membersOf(b), areRulesAlike))

/** `parents` are the checks that this one is inside of. */
export function recurs(check: Check, parents: Check[]): boolean {
  if (parents.filter(({ kind }) => kind === 'lazy').length > MAX_LAZY_DEPTH) return true
  return parents.some((parent) => areAlike(parent, check))
}
