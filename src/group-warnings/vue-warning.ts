// Reads the text of Vue's warnings about props, which is the same in Vue 2 and Vue 3.

export interface VuePropWarning {
  propName: string
  /** Warnings about the same problem have an equal cause. It has the value's type, but not the value. */
  cause: string
  /** Whether the prop's `validator` has refused the value. */
  isFromValidator: boolean
}

const VALIDATOR_FAILED = /^Invalid prop: custom validator check failed for prop "(.+)"\.$/
const WRONG_TYPE =
  /^Invalid prop: type check failed for prop "(.+?)"\. (Expected .+?)(?: with value [^]*?)?, (got \S+)/
const MISSING = /^Missing required prop: "(.+)"$/

/** Returns `undefined` for a warning of any other form. */
export function parseVueWarning(message: string): VuePropWarning | undefined {
  const fromValidator = VALIDATOR_FAILED.exec(message)
  const match = fromValidator ?? WRONG_TYPE.exec(message) ?? MISSING.exec(message)
  if (!match) return
  const [, propName, ...types] = match
  return { propName, cause: types.join(', ') || message, isFromValidator: !!fromValidator }
}

/**
 * Returns the innermost component of a trace, such as `<OrderRow>`. The name has to come from there, because
 * Vue passes no instance while a component mounts.
 */
export const componentOf = (trace: string): string | undefined => /<.*?>/.exec(trace)?.[0]
