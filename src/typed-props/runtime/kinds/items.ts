import { once } from '../../../utils.js'
import { checkUnion, ruleOf, wrongType } from '../../../checks/tools.js'
import type { Place, Rule, Walk } from '../../../checks/tools.js'
import type { TupleNode } from '../../table.js'
import type { CountingWalk, PartsCheck } from '../result-cache.js'
import { isPlainArray, toRawObject, runChild } from '../plain.js'

/** Finds the getter of an array item. This is three times as fast as reading its descriptor. */
const lookUpGetter: (index: number) => unknown = Reflect.get(Object.prototype, '__lookupGetter__')

/**
 * Returns the value if it is a plain array. A subclass passes without being read, and anything else
 * fails.
 */
function openList(value: unknown, walk: Walk): unknown[] | undefined {
  const list = toRawObject(value)
  if (isPlainArray(list)) return list
  if (!Array.isArray(list)) walk.fail(wrongType(value, ['Array']))
}

/**
 * Checks one item. A getter passes, and so does a hole, since `new Array(3)` is valid for any item
 * type.
 */
function runItem(
  rule: Rule,
  list: unknown[],
  index: number,
  walk: Walk,
  isDeclared?: boolean,
): void {
  if (lookUpGetter.call(list, index)) return
  const item = list[index]
  if (item !== undefined || index in list) runChild(rule, item, index, walk, isDeclared)
}

/** Checks the items. Those below the index `declared` are the places of a tuple. */
function runItems(
  ruleAt: (index: number) => Rule,
  list: unknown[],
  walk: CountingWalk,
  only?: Place[],
  declared = 0,
): void {
  const { length } = only ?? list
  walk.count(length)
  for (let turn = 0; turn < length && !walk.shouldStop(); turn++) {
    const index = only ? Number(only[turn].step) : turn
    runItem(ruleAt(index), list, index, walk, index < declared || undefined)
  }
}

/** Creates a check that each item of an array matches the member. */
export const checkItems = (member: () => Rule): PartsCheck => ({
  kind: 'arrayOf',
  member,
  run(value: unknown, walk: CountingWalk, only?: Place[]) {
    const list = openList(value, walk)
    if (list) runItems(member, list, walk, only)
  },
})

/** Creates a check of a tuple's length, and that each item matches the member at its position. */
export function checkTupleItems({ of, rest }: TupleNode, members: () => Rule[]): PartsCheck {
  function memberAt(index: number, length: number): Rule {
    const fromEnd = of.length - (length - index)
    return members()[rest && index >= rest.at ? Math.max(rest.at, fromEnd) : index]
  }

  function run(value: unknown, walk: CountingWalk, only?: Place[]): void {
    const list = openList(value, walk)
    if (!list) return
    const { length } = list
    if (rest ? length < rest.minLength : length !== of.length) {
      const expected = rest ? `at least ${rest.minLength}` : of.length
      return walk.fail({ kind: 'wrongLength', length, expected })
    }
    runItems((index) => memberAt(index, length), list, walk, only, rest?.at ?? length)
  }

  // `describeProps` shows a tuple with a rest element as an array of any of its members.
  if (!rest) return { kind: 'tuple', members, run }
  return { kind: 'arrayOf', member: once(() => ruleOf({}, [checkUnion(members)])), run }
}
