import { validate } from './checks/index.js'
import type { Member } from './prop/member.js'

/**
 * Checks a value outside a component: `true` if it fits. Otherwise it warns and gives `false`, or
 * with `silent` gives the message. **Under the shim it always gives `true`.**
 * @example validateType(arrayOf(Number), [1, 2])
 */
export const validateType: {
  (type: Member, value: unknown, silent?: false): boolean
  (type: Member, value: unknown, silent: true): true | string
  (type: Member, value: unknown, silent?: boolean): boolean | string
} = (type: Member, value: unknown, silent?: boolean) => validate(type, value, silent) as never
