// Calls the function of a `lazy`, and keeps its result, which is called its *target*.
//
// A default is checked where it is declared, which may be too early for that:
//
//   const node = shape({ next: lazy(() => node).def({}) })
//
// As written, the function throws. But a bundler may turn `const` into `var`, and then it returns
// `undefined`. So a target that is made for a default is kept only during that check, and the function
// is called again when a component first needs it.
import { getBuildState } from '../../shared-global.js'
import { once } from '../../utils.js'
import { getReporter } from '../report/reporter.js'
import type { LazyTarget } from '../walk/check.js'
import { declareMember } from './member.js'

type Targets = WeakMap<object, LazyTarget>

interface State {
  /**
   * The targets by their function. In `const f = () => shape({ next: lazy(f) })`, `f` is then called
   * once, and not at every level of the data.
   */
  targets: Targets
  /** Set while a default is being checked. */
  temporary?: Targets
}

/** The state is shared, because the default of one copy may hold the `lazy` of another. */
const getState = /* @__PURE__ */ once(() =>
  getBuildState<State>('lazy', { targets: new WeakMap() }),
)

export function targetOf(getMember: () => unknown): LazyTarget {
  const { targets, temporary } = getState()
  let target = targets.get(getMember) ?? temporary?.get(getMember)
  if (target) return target
  const create = (): LazyTarget => {
    const member = getMember()
    return { member, rule: declareMember({ callee: 'lazy' }, member, true)() }
  }
  target = (temporary && getReporter()?.runEarly(create)) ?? create()
  const cache = temporary ?? targets
  cache.set(getMember, target)
  return target
}

export function withTemporaryTargets<T>(action: () => T): T {
  const state = getState()
  const outer = state.temporary
  state.temporary ??= new WeakMap()
  try {
    return action()
  } finally {
    state.temporary = outer
  }
}
