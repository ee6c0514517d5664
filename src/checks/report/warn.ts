import { config } from '../../config.js'
import { getPropWarningHook, type PropWarning } from '../../prop-warnings.js'
import { getBuildState } from '../../shared-global.js'
import { WARNING_BUDGET } from '../result/problem.js'

const PREFIX = '[VueTypes warn]: '

function isProduction(): boolean {
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    // A page without `process` has no NODE_ENV.
    return false
  }
}

/** While `held` is set, warnings are added to it and not printed. */
const getState = () => getBuildState<{ held?: string[] }>('warnings', {})

export function holdWarnings<T>(held: string[], action: () => T): T {
  const state = getState()
  const outer = state.held
  state.held = held
  try {
    return action()
  } finally {
    state.held = outer
  }
}

export const isSilenced = (): boolean => config.silent || isProduction()

/** Returns the budget for a walk whose problems are to be printed. */
export const currentBudget = (): number => (config.silent ? 0 : WARNING_BUDGET)

export function warn(text: string): void {
  if (isSilenced()) return
  const { held } = getState()
  if (held) return void held.push(text)
  const print = config.onWarn ?? console[config.logLevel]
  // One argument only: a console reads `%s` and `%c` as formats when more follow.
  print(PREFIX + text)
}

/** Like `warn`, but the hook for prop warnings takes the place of the console, if it is set. */
export function warnAboutProp(
  text: string,
  { propName, isDeferred }: Pick<PropWarning, 'propName' | 'isDeferred'>,
  getCause: () => string,
): void {
  const { print } = getPropWarningHook()
  if (!print || config.onWarn || getState().held) return warn(text)
  print({
    message: PREFIX + text,
    propName,
    isDeferred,
    cause: getCause(),
    logLevel: config.logLevel,
  })
}

const alreadyWarned = /* @__PURE__ */ new WeakSet<object>()

/**
 * Warns once for each `subject`. This is for a mistake in a definition that shows only when a value
 * is checked.
 */
export function warnOnce(subject: object, text: string): void {
  if (alreadyWarned.has(subject)) return
  alreadyWarned.add(subject)
  warn(text)
}
