import { checkWith, toValidator } from '../checks/index.js'
import { Prop } from '../prop/prop.js'
import type { ValidatorFunction, VueTypeDef } from '../prop/types.js'
import { demand } from '../wrong-call.js'

/**
 * Accepts what your function accepts. A warning carries `message`, or else the function's name.
 * @example custom<string>((value) => value.startsWith('#'), 'must be a hex colour')
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- An untyped check may read anything.
export const custom = <T = any>(check: ValidatorFunction<T>, message?: string): VueTypeDef<T> => {
  demand(typeof check === 'function', 'custom expects a function')
  const name = check.name || 'custom'
  const prop = new Prop(name, { type: null })
  prop.validator = toValidator(name, checkWith(check, prop, message))
  return prop as never
}
