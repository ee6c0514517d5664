// Calls the function of a `lazy`, and keeps its result, which is called its *target*.
//
// A default is checked where it is declared, which may be too early for that:
//
//   const node = shape({ next: lazy(() => node).def({}) })
//
// As written, the function throws. But a bundler may turn `const` into `var`, and then it returns
// `undefined`. So a target that is made for a default is kept only during that check, and its mistakes
// are not reported.
import { mute } from '../report/warn.js'
import type { LazyTarget } from '../walk/check.js'
import { declareMember } from './member.js'

type Targets = WeakMap<object, LazyTarget>

/**
 * The targets by their function. In `const f = () => shape({ next: lazy(f) })`, `f` is then called once,
 * and not at every level of the data.
 */
const targets: Targets = /* @__PURE__ */ new WeakMap()

/** Set while a default is being checked. */
let temporaryTargets: Targets | undefined

function createTarget(getMember: () => unknown): LazyTarget {
  const member = getMember()
  return { member, rule: declareMember({ callee: 'lazy' }, member, true)() }
}

export function targetOf(getMember: () => unknown): LazyTarget {
  let target = targets.get(getMember) ?? temporaryTargets?.get(getMember)
  if (target) return target
  target = temporaryTargets ? mute(() => createTarget(getMember)) : createTarget(getMember)
  const cache = temporaryTargets ?? targets
  cache.set(getMember, target)
  return target
}

export function withTemporaryTargets<T>(action: () => T): T {
  const outer = temporaryTargets
  temporaryTargets ??= new WeakMap()
  try {
    return action()
  } finally {
    temporaryTargets = outer
  }
}
