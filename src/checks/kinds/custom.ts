import { assertArgument } from '../rules/assertions.js'
import { userCheck, type UserFunction, type UserMessage } from '../rules/user.js'
import type { OpaqueCheck } from '../walk/check.js'

export function checkCustom(fn: UserFunction, message?: UserMessage): OpaqueCheck {
  assertArgument(typeof fn === 'function', 'custom', 'a function')
  return userCheck(fn, { message })
}
