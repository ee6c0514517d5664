import { validate } from './checks/index.js'
import type { Member } from './types/member.js'

/**
 * Checks a value outside a component: `true` if it fits. Otherwise it warns and gives `false`, or
 * with `silent` gives the message. **Under the shim it always gives `true`.**
 * @example validateType(arrayOf(Number), [1, 2])
 */
export function validateType(type: Member, value: unknown, silent?: false): boolean
export function validateType(type: Member, value: unknown, silent: true): true | string
export function validateType(type: Member, value: unknown, silent?: boolean): boolean | string
export function validateType(type: Member, value: unknown, silent?: boolean): boolean | string {
  return validate(type, value, silent)
}
