import { checkCustom, withChecks } from '../checks/index.js'
import { Prop } from '../prop/prop.js'
import type { ValidatorFunction, VueTypeDef } from '../prop/types.js'

/**
 * Accepts what your function accepts. A warning carries `message`, or else the function's name.
 * @example custom<string>((value) => value.startsWith('#'), 'must be a hex colour')
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- An untyped check may read anything.
export const custom = <T = any>(check: ValidatorFunction<T>, message?: string): VueTypeDef<T> =>
  withChecks(
    new Prop(check?.name || 'custom', { type: null }),
    checkCustom(check, message),
  ) as never
