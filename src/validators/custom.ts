import { checkCustom, withCheck } from '../checks/index.js'
import { BASIC } from '../prop/modifiers.js'
import { makeProp } from '../prop/prop.js'
import { asPublicType } from '../prop/public-type.js'
import type { CheckMessage, UserCheck } from '../types/user-check.js'
import type { VueTypeDef } from '../types/validator.js'

/**
 * Accepts what your function accepts. A warning carries `message`, or else the function's name.
 * @example custom<string>((value) => value.startsWith('#'), 'must be a hex colour')
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- An untyped check may read anything.
export const custom = <T = any>(check: UserCheck<T>, message?: CheckMessage<T>): VueTypeDef<T> =>
  asPublicType(
    withCheck(
      makeProp(BASIC, check?.name || 'custom', { type: null }),
      checkCustom(check, message),
    ),
  )
