import { checkUnion, once, ruleOf, wrongType } from '../../../checks/tools.js'
import type { Check, Rule, Walk } from '../../../checks/tools.js'
import type { TupleNode } from '../../table.js'
import { isPlainArray, open, runBelow } from '../plain.js'

/** For an item, this is three times as fast as its descriptor. */
const lookUpGetter: (index: number) => unknown = Reflect.get(Object.prototype, '__lookupGetter__')

/** The list to read, if there is one. */
function openList(value: unknown, walk: Walk): unknown[] | undefined {
  const list = open(value)
  if (isPlainArray(list)) return list
  if (!Array.isArray(list)) walk.fail(wrongType(value, ['Array']))
}

/** A hole passes: `new Array(3)` is a list of any type. */
function runItem(rule: Rule, list: unknown[], index: number, walk: Walk): void {
  if (lookUpGetter.call(list, index)) return
  const item = list[index]
  if (item !== undefined || index in list) runBelow(rule, item, index, walk)
}

/** Ensures that each item of an array fits the member. */
export const checkItems = (member: () => Rule): Check => ({
  kind: 'arrayOf',
  member,
  run(value, walk) {
    const list = openList(value, walk)
    if (!list) return
    const rule = member()
    for (let index = 0; index < list.length && !walk.isFull; index++) {
      runItem(rule, list, index, walk)
    }
  },
})

/** Ensures the length of a tuple, and that each item fits the member at its place. */
export function checkTuple({ of, rest }: TupleNode, members: () => Rule[]): Check {
  function memberAt(index: number, length: number): Rule {
    const fromEnd = of.length - (length - index)
    return members()[rest && index >= rest.at ? Math.max(rest.at, fromEnd) : index]
  }

  function run(value: unknown, walk: Walk): void {
    const list = openList(value, walk)
    if (!list) return
    const { length } = list
    if (rest ? length < rest.minLength : length !== of.length) {
      const expected = rest ? `at least ${rest.minLength}` : of.length
      return walk.fail({ kind: 'wrongLength', length, expected })
    }
    for (let index = 0; index < length && !walk.isFull; index++) {
      runItem(memberAt(index, length), list, index, walk)
    }
  }

  // A prop table shows a tuple with a rest as a list of any of its members.
  if (!rest) return { kind: 'tuple', members, run }
  return { kind: 'arrayOf', member: once(() => ruleOf({}, [checkUnion(members)])), run }
}
