import { assertArgument } from '../rules/assertions.js'
import { targetOf } from '../rules/lazy-targets.js'
import type { LazyCheck, LazyTarget } from '../walk/check.js'
import { Visits } from '../walk/visits.js'
import type { Walk } from '../walk/walk.js'

export function checkLazy(getMember: () => unknown): LazyCheck {
  assertArgument(typeof getMember === 'function', 'lazy', 'a function')
  return { kind: 'lazy', getMember, target: () => targetOf(getMember), run: runLazy }
}

/** Creates the check for a target that exists already, and needs no search for mistakes. */
export const checkLazyTarget = (target: LazyTarget): LazyCheck => ({
  kind: 'lazy',
  getMember: () => target.member,
  target: () => target,
  run: runLazy,
})

function runLazy(this: LazyCheck, value: unknown, walk: Walk): void {
  walk.visits ??= new Visits(walk)
  walk.visits.check(this.target, value)
}
