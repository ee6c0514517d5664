import { demand } from '../report/warn.js'
import { userCheck, type UserFunction, type UserMessage } from '../rules/user.js'
import type { OpaqueCheck } from '../walk/check.js'

export function checkCustom(fn: UserFunction, message?: UserMessage): OpaqueCheck {
  demand(typeof fn === 'function', 'custom', 'a function')
  return userCheck(fn, { message })
}
