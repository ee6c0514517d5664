import type { Options } from '../prop/options.js'
import type { Props } from '../prop/types.js'
import type { Call, Check, Problem, Verdict } from './check.js'
import { threw } from './problems.js'
import { checkMember, checksOf, runChecks, toRule, type Validator } from './rule.js'
import { checkWith, type UserCheck } from './user-check.js'
import { warn } from './warn.js'
import { describe } from './wording.js'

const noticed = /* @__PURE__ */ new WeakSet<object>()

export function attempt(check: () => Verdict): Verdict {
  try {
    return check()
  } catch (error) {
    return threw(error)
  }
}

export const titled = (name: string | undefined, text: string): string =>
  name ? `${name} - ${text}` : text

/** Prints what a check found. It runs after the check, so an error from `onWarn` is passed on. */
export function report(
  name: string | undefined,
  call: Call,
  problems?: Problem[],
  lead = '',
): boolean {
  call.notices?.forEach((text, subject) => {
    if (noticed.has(subject)) return
    noticed.add(subject)
    warn(titled(name, text))
  })
  if (problems) warn(titled(name, lead + describe(problems)))
  return !problems
}

/** Makes the function that Vue calls. */
export function toValidator(name: string, ...checks: Check[]): Validator {
  const validator: Validator = (value, props = {}) => {
    const call = { props: props as Props }
    return report(
      name,
      call,
      attempt(() => runChecks(checks, value, call)),
    )
  }
  validator._vueTypes_checks = checks
  return validator
}

/** The validator of `options`, with `fn` in place of an earlier `.validate`. */
export function withUserCheck(name: string, options: Options, fn: UserCheck): Validator {
  const old: Validator | undefined = options.validator
  const kept = checksOf(old, options).filter((check) => check !== old?._vueTypes_replaceable)
  const added = checkWith(fn, options)
  const validator = toValidator(name, ...kept, added)
  validator._vueTypes_replaceable = added
  return validator
}

/** A default is refused only when it is known to be wrong: the shim sets it in any case. */
export function acceptsDefault(name: string, options: Options, value: unknown): boolean {
  const call: Call = { props: new Proxy({}, { get: () => void (call.premature = true) }) }
  const problems = attempt(() => checkMember(toRule(options), value, call))
  return call.premature || report(name, call, problems, 'invalid default value: ')
}
