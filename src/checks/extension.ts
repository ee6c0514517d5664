import type { Options } from '../options.js'
import { withUserChecks } from './run.js'
import { userCheck, type UserCheck } from './user-check.js'
import { demand } from './warn.js'

/** Projects added these names themselves before the class had them, so their version wins, once. */
const REPLACEABLE = /^(bigint|lazy|schema|tuple)$/

/** Throws if the name is taken. What `extend` defines cannot be deleted; the class's own members can. */
export const claimName = (Class: object, name: string): void => {
  const isFree = REPLACEABLE.test(name) ? Reflect.deleteProperty(Class, name) : !(name in Class)
  demand(name && isFree, 'extend', `a free name: type "${name}" already defined`)
}

/** The definition's own check runs before its parent's, and gets the arguments of the call. */
export const withExtension = <P extends Options>(
  prop: P,
  own: UserCheck | undefined,
  args: unknown[],
  parent: Options,
): P => withUserChecks(prop, own && [userCheck(own, prop, '', args)], parent.validator)
