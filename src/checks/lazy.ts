import type { LazyCheck } from './check.js'
import { declareMember, once } from './member.js'
import type { Fault } from './report/problem.js'
import { demand } from './report/warn.js'
import { runRule } from './run.js'
import { visitsOf } from './visits.js'
import type { Walk } from './walk.js'

const MAX_DEPTH = 500
const tooDeep = (): Fault => ({ kind: 'gaveUp', reason: `too deep: more than ${MAX_DEPTH} levels` })

export function checkLazy(getMember: () => unknown): LazyCheck {
  demand(typeof getMember === 'function', 'lazy', 'a function')
  const target = once(() => {
    const member = getMember()
    return { member, rule: declareMember('lazy', member, true)() }
  })
  return { kind: 'lazy', target, run: runLazy }
}

function runLazy(this: LazyCheck, value: unknown, walk: Walk): void {
  const { member, rule } = resolve(this, walk)
  const visits = visitsOf(walk)
  if (visits.repeat(member, value)) return
  if (walk.lazyDepth === MAX_DEPTH) return walk.fail(tooDeep())

  const visit = visits.begin(member, value)
  const depth = walk.lazyDepth++
  try {
    runRule(rule, value, walk)
  } catch {
    // The only error that `runRule` lets out is a full stack.
    walk.path.length = visit.pathLength
    walk.fail(tooDeep())
  }
  walk.lazyDepth = depth
  visits.end(visit, value)
}

function resolve(check: LazyCheck, walk: Walk): ReturnType<LazyCheck['target']> {
  try {
    return check.target()
  } catch (error) {
    // This happens when a default is declared before the member is assigned.
    walk.isEarly = true
    throw error
  }
}
