import { withNullAllowed } from '../checks/index.js'
import { toOptions } from '../options.js'
import { asPublicType } from '../prop/public-type.js'
import { allowNull } from '../prop/union.js'
import type { Member } from '../types/member.js'
import type { Uncalled, VueTypeNullable } from '../types/natives.js'
import type { OrNull } from '../types/union.js'
import { onlyNull } from './natives.js'
import { deriveProp } from './to-type.js'

/**
 * Returns a copy of the member that takes `null` too. Without a member, it accepts only `null`, for use
 * in `oneOfType`.
 * @example nullable(String).isRequired
 */
export const nullable: Uncalled & {
  <M extends Member>(member: M): OrNull<M>
  (): VueTypeNullable
} = (...args: unknown[]) => {
  if (!args.length) return asPublicType(onlyNull())
  const source = toOptions(args[0])
  const prop = allowNull(deriveProp(source._vueTypes_name ?? 'oneOfType', source))
  return asPublicType(withNullAllowed(prop, args[0]))
}
