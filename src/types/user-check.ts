import type { Props } from './vue.js'

/** `true` passes. `false` fails, and so does an `Error`, with its message. */
type Answer = boolean | Error

/** A check of your own. An async one passes at once, and warns later if it fails. */
export type UserCheck<T> = (value: T, props: Props) => Answer | PromiseLike<Answer>

/** What a warning says about a failed check. */
export type CheckMessage<T> = string | ((value: T) => string)

export interface WithUserCheck<T> {
  /** It has the type of a method, so that it may declare narrower parameters. */
  validator?: { check(value: T, props: Props): Answer | PromiseLike<Answer> }['check'] | undefined
}
