import { once } from '../../utils.js'
import { assertArgument } from '../rules/assertions.js'
import { declareMember } from '../rules/member.js'
import type { LazyCheck, LazyTarget } from '../walk/check.js'
import { Visits } from '../walk/visits.js'
import type { Walk } from '../walk/walk.js'

/**
 * Caches the result of each function that is passed to `lazy`. In
 * `const f = () => shape({ next: lazy(f) })`, `f` is then called once, and not at every level of
 * the data.
 */
const targets = /* @__PURE__ */ new WeakMap<object, LazyTarget>()

function targetOf(getMember: () => unknown): LazyTarget {
  let target = targets.get(getMember)
  if (!target) {
    const member = getMember()
    target = { member, rule: declareMember({ callee: 'lazy' }, member, true)() }
    targets.set(getMember, target)
  }
  return target
}

export function checkLazy(getMember: () => unknown): LazyCheck {
  assertArgument(typeof getMember === 'function', 'lazy', 'a function')
  return { kind: 'lazy', getMember, target: once(() => targetOf(getMember)), run: runLazy }
}

function runLazy(this: LazyCheck, value: unknown, walk: Walk): void {
  const visits = walk.visits instanceof Visits ? walk.visits : (walk.visits = new Visits(walk))
  visits.check(this.target, value)
}
