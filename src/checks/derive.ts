import type { Options } from '../prop/options.js'
import { checksOf, type Validator } from './rule.js'
import { toValidator } from './run.js'
import { checkWith, type UserCheck } from './user-check.js'

/** One validator that runs the given ones in order. */
export const chain = (
  name: string,
  self: Options,
  ...parts: (Validator | undefined)[]
): Validator => toValidator(name, ...parts.flatMap((part) => checksOf(part, self)))

/** A validator that hands `args` to `fn` before the value. */
export const withArguments = (
  name: string,
  self: Options,
  fn: UserCheck,
  args: unknown[],
): Validator => (args.length ? toValidator(name, checkWith(fn, self, '', args)) : (fn as Validator))

/** The same validator, with its shapes open to unknown keys. */
export function loosen(name: string, strict?: Validator): Validator {
  const validator = toValidator(name, ...checksOf(strict).map((check) => check.loose ?? check))
  validator._vueTypes_replaceable = strict?._vueTypes_replaceable
  return validator
}
