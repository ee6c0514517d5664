import { withOptionalMark } from '../checks/index.js'
import { toOptions } from '../options.js'
import { asPublicType } from '../prop/public-type.js'
import type { Member } from '../types/member.js'
import type { Optional } from '../types/refine.js'
import { deriveProp } from './to-type.js'

/**
 * Returns a copy of the member that may be absent or `undefined`, but not `null`. For a whole prop, Vue
 * lets `null` through.
 * @example shape({ tags: optional(arrayOf(String)) })
 */
export const optional = <M extends Member>(member: M): Optional<M> => {
  const source = toOptions(member)
  const prop = deriveProp(source._vueTypes_name ?? 'optional', source)
  delete prop.required
  return asPublicType(withOptionalMark(prop, member))
}
